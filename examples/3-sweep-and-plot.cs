// How does an animal collapse as its sites attract each other more? A sweep over w, with a plot.
#:project ../src/Ida
#:property PublishAot=false
using Ida;

var interactions = Enumerable.Range(2, 13).Select(k => k / 2m).ToArray();
var plot = new Plot("interaction w", "density on the critical line");
Console.WriteLine("width  density at w = 1, 4 and 7");

foreach (var width in Widths.Of(4, 8, 12))
{
    // Sweep applies a step to each item, and stops at the first failure.
    var curve = interactions.Sweep(w => Animals.At(w).CriticalPoint(width).Map(point => (W: w, point.Density))).OrThrow();
    plot = plot.Curve(curve, point => point.W, point => point.Density, label: $"n = {width}");
    Console.WriteLine(
        $"{width,5}  {string.Join("  ", curve.Where(p => p.W is 1 or 4 or 7).Select(p => $"{p.Density.Value:F6}"))}");
}

File.WriteAllText("collapse.svg", plot.ToSvg());
Console.WriteLine("The curves are in collapse.svg. They steepen round the collapse point, w = 3.81.");
