using System.Numerics;

namespace Ida;

/// <summary>What follows from the counts Ω(N, P). The root is a site with no predecessor, so it closes no pair.</summary>
public static class GeneratingFunctions
{
    /// <summary>G(x, w) = Σ Ω x^N w^P, summed as far as the counts go.</summary>
    public static Real GeneratingFunction(this AnimalCounts counts, Real x, Real w) =>
        Sum(counts.Terms, term => Real.Pow(x, term.Sites) * Real.Pow(w, term.Pairs));

    /// <summary>The loop form G_l(y, v) = Σ Ω y^N v^L = v G(y/v, v), summed as far as the counts go.</summary>
    public static Real LoopGeneratingFunction(this AnimalCounts counts, Real y, Real v) =>
        Sum(counts.Terms, term => Real.Pow(y, term.Sites) * Real.Pow(v, term.Loops));

    /// <summary>
    /// An ensemble's series, as far as the counts decide it. A site weighs y with one predecessor and y(a + by) with two,
    /// so the series is Σ Ω y^N (a + by)^L by sites, and that over y by bonds, as no bond leads to the root.
    /// </summary>
    public static Arr<SeriesTerm> SeriesOf(this AnimalCounts counts, Ensemble ensemble)
    {
        int TwoPredecessors(int y) => (int)ensemble.Family.RuleAt(y).Occupied2.High;
        var (a, b) = ((TwoPredecessors(1) - TwoPredecessors(-1)) / 2, (TwoPredecessors(1) + TwoPredecessors(-1)) / 2);
        return Expand(counts, lowestPower: ensemble.CountsBonds ? 0 : 1, term => Enumerable.Repeat((a, b), term.Loops));
    }

    /// <summary>
    /// Pr(N) = Σ_P Ω p^(N−1) (1 + q)^L q^(2N−P), with q = 1 − p. A site is reached with probability p through one bond or
    /// p(1 + q) through two, and the 2N − P bonds that leave the cluster are closed.
    /// This is (1 + q)/p · x_D^N Z_N(w) on Dhar's line.
    /// </summary>
    public static Fin<Arr<ClusterProbability>> ClusterProbabilities(this AnimalCounts counts, Real p)
    {
        if (!(p >= 0 && p <= 1))
            return new BadInput($"The bond probability must lie from 0 to 1, not at {p:G16}.");
        Real Probability(AnimalCount term) =>
            Real.Pow(p, term.Sites - 1) * Real.Pow(2 - p, term.Loops) * Real.Pow(1 - p, ClosedBonds(term));
        return new Arr<ClusterProbability>(
            counts.Terms.GroupBy(term => term.Sites).Select(size => new ClusterProbability(size.Key, Sum(size, Probability))));
    }

    /// <summary>S(p) = Σ N Pr(N) as a series in p. Pr(N) starts at p^(N−1), so N sites decide it to that order.</summary>
    public static Arr<SeriesTerm> MeanClusterSize(this AnimalCounts counts) => Expand(counts, lowestPower: 0, term =>
        [(term.Sites, 0), .. Enumerable.Repeat((2, -1), term.Loops), .. Enumerable.Repeat((1, -1), ClosedBonds(term))]);

    private static int ClosedBonds(AnimalCount term) => 2 * term.Sites - term.Pairs;

    private static Real Sum(IEnumerable<AnimalCount> terms, Func<AnimalCount, Real> weight) =>
        terms.Aggregate(Real.Zero, (sum, term) => sum + Real.FromRatio(term.Count, 1) * weight(term));

    // t^lowestPower Σ Ω t^(N−1) Π (a + bt) over each term's factors (a, b), without the powers that larger animals would change.
    private static Arr<SeriesTerm> Expand(
        AnimalCounts counts, int lowestPower, Func<AnimalCount, IEnumerable<(int, int)>> factors)
    {
        var total = new BigInteger[counts.MaxSites];
        foreach (var term in counts.Terms)
        {
            var product = new BigInteger[counts.MaxSites];
            product[term.Sites - 1] = term.Count;
            foreach (var (a, b) in factors(term))
            {
                for (var k = product.Length - 1; k >= 0; k--)
                    product[k] = a * product[k] + (k > 0 ? b * product[k - 1] : 0);
            }
            total = [.. total.Zip(product, BigInteger.Add)];
        }
        return new(total.Select((count, k) => new SeriesTerm(lowestPower + k, count)));
    }
}
