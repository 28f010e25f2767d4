// How does the density of the infinite animal grow above the critical line, ρ ~ (x − x_c)^β?
#:project ../src/Ida
#:property PublishAot=false
using Ida;

var gel = Widths.Range(4, 14).Gel(w: 1).OrThrow();

Console.WriteLine(gel.Bulk.ToTable(("x/x_c - 1", point => point.Distance), ("density", point => point.Density)).WithDigits(5));
Console.WriteLine($"{gel}. The prediction is 0.3173, and wider strips come nearer the line.");

File.WriteAllText("gel.svg", new[] { gel.ToPlot(), gel.ScalingPlot() }.ToSvg());
Console.WriteLine("The densities and their scaling plot are in gel.svg.");
