using System.Globalization;
using System.Numerics;
using LanguageExt;

namespace Ida.Tests;

public class SeriesTests
{
    private static readonly AnimalCounts Counts = ExactSeries.ByPairs(30).OrThrow();

    [Theory]
    [InlineData("site-animals"), InlineData("site-trees"), InlineData("bond-animals"), InlineData("bond-percolation-mean-size")]
    public void Series_match_the_published_ones(string name)
    {
        var published = Reference.Read("series").Where(row => row.Cells["series"] == name).Select(row => new SeriesTerm(
            int.Parse(row.Cells["n"], CultureInfo.InvariantCulture),
                BigInteger.Parse(row.Cells["count"], CultureInfo.InvariantCulture)));
        var ours = Ensemble.Named(name).Match(Counts.SeriesOf, _ => Counts.MeanClusterSize());
        Assert.NotEmpty(published);
        Assert.Equal(published, ours.Take(published.Count()));
    }

    [Fact]
    public void Counts_match_a_list_of_every_animal() => Assert.Equal(
        BruteForce.SiteAnimals(11).CountBy(sites => (Sites: sites.Length, Pairs: BruteForce.Pairs(sites)))
            .OrderBy(group => group.Key).Select(group => new AnimalCount(group.Key.Sites, group.Key.Pairs, group.Value)),
        ExactSeries.ByPairs(11).OrThrow().Terms);

    [Fact]
    public void Bond_ensembles_match_a_list_of_every_bond_cluster()
    {
        var clusters = BruteForce.BondAnimals(9)
            .Select(bonds => (Bonds: bonds.Length, Sites: bonds.Select(bond => bond.To).Append((0, 0)).ToHashSet())).ToList();
        void Check(Ensemble ensemble, Func<int, System.Collections.Generic.HashSet<(int X, int Y)>, bool> belongs) =>
            Assert.Equal(
            Enumerable.Range(0, 10).Select(n => new SeriesTerm(n, clusters.Count(c => c.Bonds == n && belongs(n, c.Sites)))),
            ExactSeries.Of(ensemble, 9).OrThrow());

        Check(Ensemble.BondAnimals, (_, _) => true);
        Check(Ensemble.BondTrees, (bonds, sites) => bonds == sites.Count - 1);
        Check(Ensemble.Embeddable, (bonds, sites) => bonds == BruteForce.Pairs(sites));
    }

    [Fact]
    public void A_shorter_count_is_the_start_of_a_longer_one() => Assert.All(Enumerable.Range(1, 20), max =>
        Assert.Equal(Counts.Terms.Filter(term => term.Sites <= max), ExactSeries.ByPairs(max).OrThrow().Terms));

    [Fact]
    public void The_closed_form_gives_the_counts_and_their_sum()
    {
        Real x = 0.25;
        Assert.Equal(Counts.SeriesOf(Ensemble.SiteAnimals), ExactSeries.ClosedForm(30).OrThrow());
        Expect.Relative((Real.Sqrt((1 + x) / (1 - 3 * x)) - 1) / 2, Sum(ExactSeries.ClosedForm(300).OrThrow(), x), 1e-29);
    }

    // At this fugacity the terms past 30 sites are below rounding, so the truncated sums obey the identities of the full ones.
    [Fact]
    public void The_generating_functions_obey_the_papers_identities()
    {
        Real y = 0.02m, v = 1.7m, x = y / (2 + y), tiny = 1e-9;
        Real G(Real x, Real w) => Counts.GeneratingFunction(x, w);
        Real Loop(Real y, Real v) => Counts.LoopGeneratingFunction(y, v);
        void Check(Ensemble ensemble, params Real[] forms) =>
            Assert.All(forms, form => Expect.Relative(form, Sum(Counts.SeriesOf(ensemble), y), 1e-28));

        Expect.Relative(v * G(y / v, v), Loop(y, v), 1e-28);
        Expect.Relative(tiny * G(y / tiny, tiny), Loop(y, 0), 1e-12);
        Check(Ensemble.SiteAnimals, G(y, 1));
        Check(Ensemble.SiteTrees, Loop(y, 0));
        Check(Ensemble.BondAnimals, Loop(y, 2 + y) / y, G(x, 2 / (1 - x)) / x);
        Check(Ensemble.BondTrees, Loop(y, 2) / y, G(y / 2, 2) / (y / 2));
        Check(Ensemble.Embeddable, Loop(y, y) / y, G(1, y));
    }

    [Theory]
    [InlineData(0), InlineData(0.3), InlineData(0.9), InlineData(1)]
    public void Cluster_probabilities_match_a_sum_over_open_and_closed_bonds(double p)
    {
        var expected = new Real[12];
        foreach (var bonds in BruteForce.BondAnimals(8))
        {
            var sites = bonds.Select(bond => bond.To).Distinct().Count() + 1;
            expected[sites] += Real.Pow(p, bonds.Length) * Real.Pow(1 - (Real)p, 2 * sites - bonds.Length);
        }
        // No animal of up to 7 sites has more than 8 bonds.
        Assert.All(Counts.ClusterProbabilities(p).OrThrow().Take(7), pr =>
            Expect.Near(expected[pr.Sites], pr.Probability, 1e-28));
    }

    [Fact]
    public void Cluster_probabilities_are_the_animals_on_Dhars_line_and_add_up_to_one()
    {
        Real w = 8, x = 0.01m;
        var compact = Counts.ClusterProbabilities(Dhar.BondProbability(w).OrThrow()).OrThrow();
        var sum = compact.Fold(Real.Zero, (total, pr) => total + Real.Pow(x / Dhar.Line(w), pr.Sites) * pr.Probability);
        Expect.Relative(Counts.GeneratingFunction(x, w), (w - 2) / w * sum, 1e-28);
        Expect.Near(1, Counts.ClusterProbabilities(0.02).OrThrow().Fold(Real.Zero, (total, pr) => total + pr.Probability), 1e-28);
    }

    [Fact]
    public void Series_run_from_the_bare_root_to_the_power_asked_for()
    {
        Assert.Equal([new SeriesTerm(0, 1)], ExactSeries.Of(Ensemble.BondTrees, 0).OrThrow().AsEnumerable());
        Assert.Equal([new SeriesTerm(1, 1)], ExactSeries.Of(Ensemble.SiteTrees, 1).OrThrow().AsEnumerable());
        Assert.Equal(Counts.MeanClusterSize().Take(13), ExactSeries.MeanClusterSize(12).OrThrow());
    }

    [Theory]
    [InlineData(int.MinValue), InlineData(-1), InlineData(100_000), InlineData(int.MaxValue)]
    public void Impossible_sizes_are_refused(int max)
    {
        Expect.Fails<BadInput, AnimalCounts>(ExactSeries.ByPairs(max, new() { MaxMemory = long.MaxValue }));
        Expect.Fails<BadInput, Arr<SeriesTerm>>(ExactSeries.Of(Ensemble.BondAnimals, max));
        Expect.Fails<BadInput, Arr<SeriesTerm>>(ExactSeries.MeanClusterSize(max));
        Expect.Fails<BadInput, Arr<SeriesTerm>>(ExactSeries.ClosedForm(max));
    }

    [Fact]
    public void A_refusal_names_a_size_that_fits()
    {
        var options = new SolverOptions { MaxMemory = 101_000_000 };
        var message = Expect.Fails<BadInput, Arr<SeriesTerm>>(ExactSeries.Of(Ensemble.BondTrees, 40, options)).Message;
        var longest = int.Parse(message.Split(' ')[^1].TrimEnd('.'), CultureInfo.InvariantCulture);
        Assert.True(ExactSeries.Of(Ensemble.BondTrees, longest, options).IsSucc);
        Assert.True(ExactSeries.Of(Ensemble.BondTrees, longest + 1, options).IsFail);
    }

    [Fact]
    public void A_cancelled_count_gives_no_numbers() =>
        Expect.Fails<Cancelled, AnimalCounts>(ExactSeries.ByPairs(35, new() { Cancellation = new(canceled: true) }));

    [Theory]
    [InlineData(-0.1), InlineData(1.1), InlineData(double.NaN)]
    public void Impossible_probabilities_are_refused(double p) =>
        Expect.Fails<BadInput, Arr<ClusterProbability>>(Counts.ClusterProbabilities(p));

    private static Real Sum(Arr<SeriesTerm> series, Real y) =>
        series.Fold(Real.Zero, (sum, term) => sum + Real.FromRatio(term.Count, 1) * Real.Pow(y, term.N));
}
