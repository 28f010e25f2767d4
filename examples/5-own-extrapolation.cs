// How well does a formula of my own extrapolate? The root of λ = 1 at w = 1 tends to exactly 1/3.
#:project ../src/Ida
#:property PublishAot=false
using Ida;

var roots = Widths.Range(3, 12).CriticalPoints(Animals.At(w: 1)).OrThrow().Terms(row => row.X);

// Richardson's formula removes a correction in 1/n² from two terms. Ida slides it along the sequence and finds its error.
var richardson = Extrapolator.Custom("richardson", terms: 2, pair =>
{
    var (a, b) = (Real.Pow(pair[0].Size, 2), Real.Pow(pair[1].Size, 2));
    return (b * pair[1].Value.Value - a * pair[0].Value.Value) / (b - a);
});

foreach (var method in new[] { richardson, Extrapolator.Fit3, Extrapolator.Best })
    Console.WriteLine($"{method,-10}  {roots.Extrapolate(method).OrThrow()}");

// Any numbers will do, not only Ida's. These have no limit, and the estimate says so.
var harmonic = Enumerable.Range(1, 12).Select(n => new Term(n, Enumerable.Range(1, n).Sum(k => 1.0 / k)));
Console.WriteLine($"\n1 + 1/2 + 1/3 + …: {harmonic.Extrapolate().OrThrow()}");
