// How many animals are there with so many sites, loops or bonds? Exact counts on the infinite lattice.
#:project ../src/Ida
#:property PublishAot=false
using Ida;

var counts = ExactSeries.ByPairs(maxSites: 30).OrThrow();

var largest = counts.Terms.Where(term => term.Sites == 30);
Console.WriteLine($"{largest.ToTable(("loops", term => term.Loops), ("animals of 30 sites", term => term.Count))}\n");

foreach (var ensemble in Ensemble.All)
    Console.WriteLine($"{ensemble,-12}  {string.Join(", ", counts.SeriesOf(ensemble).Take(9).Select(term => term.Count))}, …");

var small = counts.ClusterProbabilities(p: 0.5m).OrThrow().Fold(Real.Zero, (sum, size) => sum + size.Probability);
Console.WriteLine($"\nAt p = 1/2, a bond percolation cluster has at most 30 sites with probability {small:F12}.");
