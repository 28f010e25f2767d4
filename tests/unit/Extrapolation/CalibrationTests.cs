using Xunit.Abstractions;

namespace Ida.Tests;

/// <summary>
/// The error bar holds. The constants were tuned on seed 1 and its neighbours, and never on the other seed here.
/// </summary>
public class CalibrationTests(ITestOutputHelper output)
{
    private const int Tuned = 1;
    private const int Unseen = 20261221;

    [Theory]
    [InlineData(Tuned, 200)]
    [InlineData(Unseen, 400)]
    public void The_truth_lies_within_two_errors(int seed, int count) =>
        AssertCovered(KnownSequence.Family(seed, count), answered: 0.85);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void It_does_so_with_noise_whether_stated_or_not(bool stated) =>
        AssertCovered(KnownSequence.Noisy(Unseen, 300, stated), answered: 0.75);

    [Theory]
    [InlineData(12)]
    [InlineData(30)]
    public void Fifteen_terms_of_eight_or_more_digits_gain_two_digits(int mostDigits)
    {
        var bars = KnownSequence.FifteenTerms(Unseen, 61, 8, mostDigits)
            .Select(known => known.Terms.Extrapolate().OrThrow().Limit.Error / known.LastDistance).Order().ToArray();
        output.WriteLine($"median error over the last term's distance: {bars[30]:G2}");
        Assert.InRange(bars[30], double.Epsilon, 0.01);
    }

    [Fact]
    public void Each_single_method_is_as_honest()
    {
        var results = KnownSequence.Family(Unseen + 1, 60)
            .SelectMany(known => known.Terms.ExtrapolateAll().OrThrow().AsEnumerable().Select(estimate => (known, estimate)))
            .Where(result => result.estimate.HasLimit);
        foreach (var method in results.GroupBy(result => result.estimate.Method))
            Assert.True(method.Count(result => Covers(result.known, result.estimate)) >= 0.95 * method.Count(), method.Key);
    }

    // Exact values, and Jensen's exponents of directed percolation with what scaling makes of them.
    [Theory]
    [InlineData("table1", "x_c", "1/3", 0, 1e-9)]
    [InlineData("table1", "nu_perp", "1/2", 0, 3e-5)]
    [InlineData("table2", "w_theta", "3.8145244", 4e-8, 1e-5)]
    [InlineData("table2", "psi", "0.747928", 8e-6, 1e-4)]
    [InlineData("table2", "nu_par", "0.678818", 4e-6, 3e-4)]
    [InlineData("table3", "kappa", "1.580745", 1e-5, 1e-3)]
    [InlineData("table3", "nu_perp_theta", "0.429429", 3e-6, 2e-4)]
    [InlineData("table3", "nu_perp_t", "1.096854", 4e-6, 1e-3)]
    public void The_papers_sequences_reach_their_known_limits(
        string table, string quantity, string truth, double known, double sharp)
    {
        var limit = KnownSequence.Recomputed(table, quantity).Extrapolate().OrThrow().Limit;
        output.WriteLine(limit.ToString());
        Expect.Near(Real.Parse(truth), limit.Value, 2 * (limit.Error + known));
        Assert.InRange(limit.Error, double.Epsilon, sharp);
    }

    private void AssertCovered(IEnumerable<KnownSequence> family, double answered)
    {
        var all = family.Select(known => (Known: known, Estimate: known.Terms.Extrapolate().OrThrow())).ToArray();
        var given = all.Where(result => result.Estimate.HasLimit).ToArray();
        var covered = given.Count(result => Covers(result.Known, result.Estimate));
        output.WriteLine($"{all.Length} sequences, {given.Length} limits, {covered} within two errors");
        // A refusal is no miss, so refusing must not be the way to pass.
        Assert.True(given.Length >= answered * all.Length, $"Only {given.Length} of {all.Length} got a limit.");
        Assert.True(covered >= 0.95 * given.Length, $"Only {covered} of {given.Length} limits hold.");
        Assert.All(given, result => Assert.True(result.Estimate.Limit.Error > 0));
    }

    private static bool Covers(KnownSequence known, Estimate estimate) =>
        Real.Abs(estimate.Limit.Value - known.Limit) <= 2 * estimate.Limit.Error;
}
