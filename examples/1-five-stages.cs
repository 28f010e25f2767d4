// How does a strip's width become a critical exponent? The five stages, one by one.
#:project ../src/Ida
#:property PublishAot=false
using Ida;

// 1. States: the rows of a strip, up to rotation and reflection. A stage that can fail gives a Fin; OrThrow opens it.
var states = States.Enumerate(width: 4).OrThrow();
Console.WriteLine($"{states}: {string.Join(" ", states.All)}\n");

// 2. Matrix: a rule on those states. The suffix m keeps a decimal exact, where 0.3 would be rounded to 16 digits.
var matrix = states.Matrix(Animals.Rule(x: 0.3m, w: 1)).OrThrow();
Console.WriteLine($"{matrix.Entries().OrThrow().ToTable(states)}\n");

// 3. Eigenpair: the leading eigenvalue, enclosed, and what follows from it.
var eigenvalue = matrix.Solve().OrThrow().Value;
Console.WriteLine($"λ = {eigenvalue.Lambda}");
Console.WriteLine($"ξ = {eigenvalue.CorrelationLength().OrThrow()}");
Console.WriteLine($"ρ = {eigenvalue.Density().OrThrow()}\n");

// 4. Renormalization: for each three neighbouring widths, the x at which ξ scales as a power of the width.
var rows = Widths.Range(3, 14).Renormalize(Animals.At(w: 1)).OrThrow();
Console.WriteLine($"{rows.ToTable()}\n");

// 5. Extrapolation to infinite width.
Console.WriteLine($"ν∥ = {rows.Limit(row => row.NuPar).OrThrow()}\n");

// A failure is a value too, and says what to do.
Console.WriteLine(States.Enumerate(width: 0).Match(found => $"{found}", failure => failure.Message));
