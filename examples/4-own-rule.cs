// Does a cost on the perimeter change the exponents of animals? A rule of one's own.
#:project ../src/Ida
#:property PublishAot=false
using Ida;

// A rule gives the factor of a site that is empty or occupied, after one or two occupied predecessors.
// Here an occupied site weighs x, and an empty site next to the animal weighs 0.9.
var family = new Family(x => new Rule(Empty1: 0.9m, Empty2: 0.9m, Occupied1: x, Occupied2: x));

var rows = Widths.Range(3, 16).Renormalize(family).OrThrow();

Console.WriteLine(rows.ToTable());
Console.WriteLine($"x_c = {rows.Limit(row => row.Critical).OrThrow()}");
Console.WriteLine($"ν⊥  = {rows.Limit(row => row.NuPerp).OrThrow()}, and ordinary animals have 1/2");
Console.WriteLine($"ν∥  = {rows.Limit(row => row.NuPar).OrThrow()}, and they have 0.8173");
