namespace Ida.Tests;

/// <summary>Each method is exact for the form that it assumes.</summary>
public class MethodTests
{
    private static readonly int[] Uneven = [3, 4, 6, 7, 10, 11, 15, 18, 19, 24];

    private static Real Power(int n, Real omega) => Real.Pow(n, -omega);

    private static Term[] Exact(IEnumerable<int> sizes, Func<int, Real> term) => [.. sizes.Select(n => new Term(n, term(n)))];

    [Fact]
    public void The_three_parameter_fit_recovers_its_parameters_in_every_window()
    {
        var table = Exact(Uneven, n => 2 - 3 * Power(n, 1.37m)).Approximants(Extrapolator.Fit3).OrThrow();
        Assert.Equal(
            Uneven.Zip(Uneven.Skip(2), (a, b) => ((Real)a, (Real)b)), table.Map(entry => (entry.FirstSize, entry.LastSize)));
        Assert.All(table, entry =>
        {
            Expect.Near(2, entry.Limit.Value, 1e-22);
            Expect.Near(1.37m, Assert.Single(entry.Exponents), 1e-11);
            Expect.Near(-3, Assert.Single(entry.Amplitudes), 1e-10);
        });
    }

    [Fact]
    public void The_five_parameter_fit_recovers_both_powers()
    {
        var terms = Exact(Enumerable.Range(4, 10), n => 2 + Power(n, 0.8m) - 5 * Power(n, 2.1m));
        var table = terms.Approximants(Extrapolator.Fit5).OrThrow();
        Assert.Equal(6, table.Count);
        Assert.All(table, entry =>
        {
            Expect.Near(2, entry.Limit.Value, 1e-20);
            Assert.Equal(
                [0.8, 2.1, 1, -5], entry.Exponents.Concat(entry.Amplitudes).Select(value => Math.Round(value, 8)).ToArray());
        });
    }

    [Fact]
    public void The_shifted_fit_recovers_the_shift()
    {
        var last = Exact(Enumerable.Range(4, 8), n => 2 + Real.Pow(n + 0.5, (Real)(-1.3m)))
            .Approximants(Extrapolator.Shifted).OrThrow()[^1];
        Expect.Near(2, last.Limit.Value, 1e-20);
        Expect.Near(0.5, last.Shift, 1e-9);
        Expect.Near(1.3m, last.Exponents[0], 1e-10);
    }

    [Fact]
    public void Bst_is_rational_interpolation()
    {
        // Through (h, s) = (1, 2) and (1/2, 3) passes 6/(1 + 2h).
        Expect.Near(6,
            Assert.Single(new Term[] { new(1, 2), new(2, 3) }.Approximants(Extrapolator.BstAt(1)).OrThrow()).Limit.Value, 1e-30);
        var terms = Exact(Uneven, n => (2 + Power(n, 1.4m)) / (1 + 3 * Power(n, 1.4m) + Power(n, 2.8m)));
        var table = terms.Approximants(Extrapolator.BstAt(1.4m)).OrThrow();
        Assert.All(table.Where(entry => entry.Order == 3), entry => Expect.Near(2, entry.Limit.Value, 1e-25));
        Assert.All(table.Where(entry => entry.Order == 2), entry => Assert.True(Real.Abs(entry.Limit.Value - 2) > 1e-8));
    }

    [Fact]
    public void Bst_finds_its_own_omega()
    {
        var terms = KnownSequence.Rounded(Enumerable.Range(4, 12), n => Real.Exp(Power(n, 1.43m)), 14);
        var estimate = terms.Extrapolate(Extrapolator.Bst).OrThrow();
        Expect.Near(1.43m, (double)estimate.Exponent, 1e-3);
        Expect.Near(1, estimate.Limit.Value, Math.Min(1e-5, estimate.Limit.Error));
    }

    [Fact]
    public void Exponentials_are_exact_at_even_and_at_uneven_sizes()
    {
        foreach (var sizes in new[] { Uneven, [.. Enumerable.Range(3, 10)] })
        {
            var estimate = Exact(sizes, n => 2 + Real.Exp(-n * (Real)0.3m)).Extrapolate(Extrapolator.Exponential).OrThrow();
            Expect.Near(2, estimate.Limit.Value, 1e-20);
            Expect.Near(0.3m, (double)estimate.Rate, 1e-9);
            Assert.True(estimate.Exponent.IsNone);
        }
    }

    [Fact]
    public void The_logarithmic_method_is_exact_for_a_ratio_in_ln_n() => Expect.Near(
        2, Exact(Uneven, n => 2 + 1 / (3 + Real.Log(n))).Extrapolate(Extrapolator.Logarithmic).OrThrow().Limit.Value, 1e-24);

    [Fact]
    public void Levin_sums_two_series_of_unrelated_powers()
    {
        Real Partial(int n) => Enumerable.Range(1, n).Aggregate((Real)0, (sum, k) => sum + Power(k, 1.5) + Power(k, 2));
        var truth = Real.Parse("2.612375348685488343") + Real.Pi * Real.Pi / 6; // ζ(3/2) + ζ(2)
        var limit = Exact(Enumerable.Range(1, 22), Partial).Extrapolate(Extrapolator.Levin).OrThrow().Limit;
        Expect.Near(truth, limit.Value, Math.Min(1e-8, limit.Error));
    }

    [Fact]
    public void Least_squares_heeds_the_errors_of_the_terms()
    {
        var terms = KnownSequence.Rounded(Enumerable.Range(4, 14), n => 2 + Power(n, 1.5), 7);
        terms[8] = new(terms[8].Size, new Uncertain(5, 10));
        var estimate = terms.Extrapolate(Extrapolator.LeastSquares).OrThrow();
        Expect.Near(2, estimate.Limit.Value, Math.Min(1e-4, estimate.Limit.Error));
        Expect.Near(1.5, (double)estimate.Exponent, 0.05);
    }

    [Fact]
    public void A_table_shows_how_rounding_is_amplified()
    {
        // Richardson's n s(n) − (n − 1) s(n − 1) turns errors ε into (2n − 1) ε.
        var richardson = Extrapolator.Custom("richardson", 2, t => t[1].Size * t[1].Value.Value - t[0].Size * t[0].Value.Value);
        var terms = KnownSequence.Rounded(Enumerable.Range(4, 9), n => 2 + (Real)1 / n, 8);
        Assert.All(terms.Approximants(richardson).OrThrow(), entry => Expect.Relative(
            (2 * entry.LastSize - 1) * 5e-8, entry.Limit.Error, 1e-9));
        var estimate = terms.Extrapolate(richardson).OrThrow();
        Assert.Equal("richardson", estimate.Method);
        Assert.InRange(estimate.Limit.Error, Math.Max(23 * 5e-8 / 3, Candidate.Distance(estimate.Limit.Value, 2)), 1e-4);
    }

    // The values are exact, so no table drifts. Any formula that removes 1/n from sizes 4 and 12 doubles their errors at least.
    [Fact]
    public void The_stated_errors_count_also_where_every_table_stands_still() => Assert.InRange(
        Enumerable.Range(4, 9).Select(n => new Term(n, new Uncertain(2 + (Real)1 / n, 1e-9))).Extrapolate().OrThrow().Limit.Error,
        2e-9, 1e-6);

    [Fact]
    public void Methods_are_values_with_names()
    {
        Assert.All(
            Extrapolator.All, method => Assert.Equal(method, Extrapolator.Parse(method.Name.ToUpperInvariant()).OrThrow()));
        Assert.Equal(Extrapolator.BstAt(2), Extrapolator.BstAt(2));
        Assert.NotEqual(Extrapolator.Bst, Extrapolator.BstAt(2));
        Assert.Contains("bst, fit", Expect.Fails<BadInput, Extrapolator>(Extrapolator.Parse("pade")).Message);
    }
}
