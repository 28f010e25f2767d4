// What are the critical fugacity and the exponents of directed animals? The paper's Table 1, and its limits.
#:project ../src/Ida
#:property PublishAot=false
using Ida;

var rows = Widths.Range(3, 18).Renormalize(Animals.At(w: 1)).OrThrow();

Console.WriteLine(rows.ToTable());
Console.WriteLine($"x_c = {rows.Limit(row => row.Critical).OrThrow()}");
Console.WriteLine($"ν⊥  = {rows.Limit(row => row.NuPerp).OrThrow()}");
Console.WriteLine($"ν∥  = {rows.Limit(row => row.NuPar).OrThrow()}");
