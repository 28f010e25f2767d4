using LanguageExt;

namespace Ida.Tests;

public class CollapseTests
{
    [Fact]
    public void The_collapse_point_of_any_plane_equates_the_two_values_of_psi()
    {
        var plane = new TwoParameterFamily((x, w) => Animals.Rule(x, w, u: 0.6m));
        foreach (var strips in new[] { Triple.Around(9), new Triple(4, 6, 9) })
        {
            var row = plane.CollapsePoint(strips).OrThrow();
            Real Rho(int n) => plane.At(row.W.Value).CriticalPoint(n).OrThrow().Density.Value;
            Real Psi(int a, int b) => 1 + Real.Log(Rho(a) / Rho(b)) / Real.Log((Real)a / b);
            Expect.Near(Psi(strips.Narrow, strips.Middle), row.Psi.Value, 2 * row.Psi.Error + 1e-20);
            Expect.Near(Psi(strips.Middle, strips.Wide), row.Psi.Value, row.Psi.Error + 1e-20);
            Assert.True(row.Psi.Error < 1e-10, $"{row}");
        }
    }

    // The collapse is sharp here, and lesser roots lie below it. The values are from dense matrices, in double.
    [Theory]
    [InlineData(0.1, 4, 41.5314)]
    [InlineData(0.1, 7, 40.2766)]
    [InlineData(0.2, 6, 20.0982)]
    [InlineData(0.25, 4, 16.3849)]
    [InlineData(0.25, 7, 15.9612)]
    public void Of_several_roots_the_collapse_is_the_highest(double u, int width, double expected) => Expect.Near(
        expected,
        new TwoParameterFamily((x, w) => Animals.Rule(x, w, u)).CollapsePoint(Triple.Around(width)).OrThrow().W.Value,
        1e-4);

    [Theory]
    [InlineData(100)]
    [InlineData(0.01)]
    public void The_scale_of_w_does_not_matter(double scale) => Expect.Relative(
        3.84492999m,
        scale * new TwoParameterFamily((x, w) => Animals.Rule(x, scale * w)).CollapsePoint(Triple.Around(5)).OrThrow().W.Value,
        1e-8);

    [Fact]
    public void The_gels_predicted_exponent_is_the_sum_of_both_less_one() =>
        Assert.Equal(0.25, new FixedPoint(Triple.Around(4), 0, 0, NuPerp: (Real)0.5, NuPar: (Real)0.75).BetaX.Value);

    [Fact]
    public void A_plane_without_a_collapse_says_so() =>
        Expect.Fails<NoSolution, CollapsePoint>(
            new TwoParameterFamily((x, _) => Animals.Rule(x, 1)).CollapsePoint(Triple.Around(4)));

    [Fact]
    public void Both_powers_solve_the_papers_equation_on_uneven_strips()
    {
        var (w, l, n, m) = (Real.Parse("3.8"), 5, 8, 10);
        var row = Animals.Plane.TwoFieldPoint(w, new Triple(l, n, m)).OrThrow();
        var x = row.OneField.Critical.Value;
        Real Xi(int width, Real dx, Real dw) =>
            Solvers.Default(new(width, Animals.Rule(x + dx, w + dw), Precision.Extended)).OrThrow()
                .CorrelationLength().OrThrow().Value;
        Real Side(Real z, Real dx, Real dw)
        {
            Real D(int width) => Real.Pow((Real)n / width, z) * (Xi(width, dx, dw) - Xi(width, -dx, -dw));
            return (D(n) - D(m)) / (D(n) - D(l));
        }
        Assert.True(row.NuPerpTheta.Value < row.NuPerpThermal.Value);
        foreach (var z in new[] { row.NuPerpTheta, row.NuPerpThermal }.Select(nu => row.OneField.Kappa.Value + 1 / nu.Value))
            Expect.Relative(Side(z, 1e-13, 0), Side(z, 0, 1e-11), 1e-9);
    }

    [Fact]
    public void The_derived_exponents_follow_the_scaling_relations()
    {
        var exponents =
            new CollapseExponents(Kappa: new(1.5, 0.01), NuPerpTheta: new(0.4m, 0.002), NuPerpThermal: new(1.25, 0.005));
        Uncertain[] derived =
            [exponents.NuParTheta, exponents.NuParThermal, exponents.Phi, exponents.Psi, exponents.BetaThermal, exponents.BetaX];
        Assert.Equal([0.6, 1.875, 0.32, 1, 0, 0], derived.Select(value => Math.Round(value.Value.High, 12)));
        Assert.Equal([0.007, 0.02, 0.00288, 0.0225, 0.028125, 0.009], derived.Select(value => Math.Round(value.Error, 12)));
        Expect.Near(0.3125, (exponents with { Kappa = (Real)1.75 }).BetaThermal.Value, 1e-28);
    }

    [Fact]
    public void Each_independent_exponent_is_the_limit_of_its_own_column()
    {
        static Uncertain Near(Real limit, int n) => limit + Real.One / (n * n);
        var rows = Enumerable.Range(4, 10)
            .Select(n => new TwoFieldPoint(new(Triple.Around(n), 0, Near(2, n), 0, 0), Near(3, n), Near(5, n))).ToArray();
        var (kappa, geometric, thermal) = rows.Exponents().OrThrow();
        Assert.Equal([2.0, 3, 5], new[] { kappa, geometric, thermal }.Select(limit => Math.Round(limit.Value.High, 12)));
        Expect.Fails<NoSolution, CollapseExponents>(rows[..3].Exponents());
    }

    [Fact]
    public void The_compact_rates_come_from_neighbouring_rows()
    {
        // ξ = e^(2n) and x̃ − x_D = e^(−4n), in any order.
        var rates = new[] { 6, 3, 4 }.Select(n => new CompactPoint(n, 1, Real.Exp(-4 * n), Real.Exp(2 * n))).Rates();
        Assert.Equal([4, 6], rates.AsEnumerable().Select(rate => rate.Width));
        Expect.Near(2, rates[1].K.Value, 1e-28);
        Expect.Near(4, rates[1].KPrime.Value, 1e-28);
        Expect.Near(0.5, rates[1].Ratio.Value, 1e-28);
        Expect.Near(4 / Math.Log(1.5), rates[1].Kappa.Value, 1e-14);
    }

    [Fact]
    public void The_compact_phase_stops_where_the_digits_do()
    {
        Expect.Fails<BadInput, Arr<CompactPoint>>(Widths.Range(4, 6).CompactPoints(3.8m));
        Expect.Fails<OutOfPrecision, CompactPoint>(CompactPhase.Point(100, 12));
        Expect.Fails<OutOfPrecision, CompactPoint>(CompactPhase.Point(8, 14, Solvers.Default.InPrecision(Precision.Double)));
    }
}
