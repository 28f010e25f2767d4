using LanguageExt;

namespace Ida.Tests;

public class FixedPointTests
{
    public static TheoryData<string> Models => ["0.01", "1", "3", "3.7", "4", "8", "bond", "site", "site-trees", "line"];

    private static Family Model(string name) => name switch
    {
        "bond" => Percolation.Bond,
        "site" => Percolation.Site,
        "line" => Percolation.Line((0.5m, 0.3m), (0.9m, 0.4m)),
        _ => Ensemble.Named(name).Match(ensemble => ensemble.Family, _ => Animals.At(Real.Parse(name))),
    };

    // Each strip is solved afresh at the fixed point, with no interpolation, and ξ′ comes from a difference.
    [Theory]
    [MemberData(nameof(Models))]
    public void A_fixed_point_solves_the_equations_within_its_errors(string model)
    {
        var family = Model(model);
        foreach (var strips in new[] { Triple.Around(4), Triple.Around(11), new Triple(4, 7, 12) })
        {
            var row = family.FixedPoint(strips).OrThrow();
            var t = row.Critical.Value;
            Uncertain Xi(int n, Real at) =>
                Solvers.Default(new(n, family.RuleAt(at), Precision.Extended)).OrThrow().CorrelationLength().OrThrow();
            Uncertain Power(Func<int, Uncertain> q, int a, int b) => Uncertain.Log(q(b) / q(a)) / Real.Log((Real)b / a);
            var (narrower, wider) =
                (Power(n => Xi(n, t), strips.Narrow, strips.Middle), Power(n => Xi(n, t), strips.Middle, strips.Wide));
            Expect.Near(row.Kappa.Value, wider.Value, row.Kappa.Error + wider.Error);
            Expect.Near(row.Kappa.Value, narrower.Value, 2 * row.Kappa.Error + narrower.Error);
            Assert.True(row.Kappa.Error < 1e-12, $"{row}");

            var h = 1e-7 * t / Xi(strips.Wide, t).Value;
            var inverseNu = Power(n => Xi(n, t + h) - Xi(n, t - h), strips.Middle, strips.Wide) - wider;
            Expect.Relative(inverseNu.Value, 1 / row.NuPerp.Value, 1e-7);
            Expect.Relative(wider.Value / inverseNu.Value, row.NuPar.Value, 1e-7);
        }
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void A_row_is_the_same_alone_as_in_a_sweep(string model) =>
        Assert.Equal(
            Widths.Range(5, 10).Renormalize(Model(model)).OrThrow()[^1], Model(model).FixedPoint(Triple.Around(9)).OrThrow());

    [Fact]
    public void The_errors_in_double_precision_cover_the_extended_result()
    {
        var coarse = Widths.Range(3, 13).Renormalize(Animals.At(2), Solvers.Default.InPrecision(Precision.Double)).OrThrow();
        foreach (var (a, b) in coarse.Zip(Widths.Range(3, 13).Renormalize(Animals.At(2)).OrThrow(), (a, b) => (a, b)))
        {
            Expect.Near(b.Critical.Value, a.Critical.Value, Math.Min(a.Critical.Error, 1e-12));
            Expect.Near(b.NuPar.Value, a.NuPar.Value, Math.Min(a.NuPar.Error, 1e-9));
        }
    }

    [Fact]
    public void The_three_rows_that_use_a_wide_strip_share_its_solves()
    {
        var solves = 0;
        Fin<Eigenvalue> Counting(EigenProblem problem)
        {
            solves += problem.Width == 14 ? 1 : 0;
            return Solvers.Default(problem);
        }
        Widths.Range(12, 16).Renormalize(Animals.At(1), Counting).OrThrow();
        Assert.InRange(solves, 1, 4);
    }

    [Fact]
    public void Bond_percolation_and_animals_on_Dhars_line_have_one_fixed_point()
    {
        var alongLine = new Family(w => Animals.Rule(Dhar.Line(w), w)) { Minimum = 2, Maximum = 6 };
        var (w, p) = (alongLine.FixedPoint(Triple.Around(7)).OrThrow(), Percolation.Bond.FixedPoint(Triple.Around(7)).OrThrow());
        Expect.Near(Dhar.Interaction(p.Critical.Value).OrThrow(), w.Critical.Value, 1e-17);
        Expect.Near(p.NuPar.Value, w.NuPar.Value, 1e-15);
    }

    // At p₂ = 0 a row of alternate sites is special, and only even strips can hold one.
    [Fact]
    public void Where_odd_and_even_strips_differ_the_odd_ones_have_a_fixed_point()
    {
        var line = Percolation.Line((0, 0), (1, 0));
        Assert.Contains("odd widths", Expect.Fails<NoSolution, FixedPoint>(line.FixedPoint(Triple.Around(7))).Message);
        var rows = Widths.Of(7, 9, 11, 13).Renormalize(line).OrThrow();
        Assert.All(rows.ToArray(), row => Assert.InRange(row.Critical.Value.High, 0.75, 0.85));
    }

    [Theory]
    [InlineData(0.7, 1, 0.7, 0)]
    [InlineData(1, 1, 0, 0)]
    [InlineData(1, 0.8, 0, 0.8)]
    public void A_line_that_runs_the_wrong_way_is_refused(double p1, double p2, double q1, double q2) => Assert.Contains(
        "Swap", Expect.Fails<BadInput, FixedPoint>(Percolation.Line((p1, p2), (q1, q2)).FixedPoint(Triple.Around(4))).Message);

    // At p₂ = 2p₁ every strip has λ = 2p₁, which solves the equation with κ = 0.
    [Fact]
    public void A_root_at_which_nothing_diverges_is_no_fixed_point() =>
        Expect.Fails<NoSolution, FixedPoint>(Percolation.Line((0, 0.99m), (1, 0.99m)).FixedPoint(Triple.Around(7)));

    [Fact]
    public void A_threshold_close_to_the_end_of_the_range_is_found() => Assert.InRange(
        new Family(p => Percolation.SiteBondRule(0.72m, p)) { Maximum = 1 }.FixedPoint(Triple.Around(5)).OrThrow()
            .Critical.Value.High, 0.98, 1);

    [Fact]
    public void The_root_of_lambda_1_is_the_exact_one_at_w_1() =>
        Assert.All(Widths.Range(1, 14).CriticalPoints(Animals.At(1)).OrThrow().ToArray(), row =>
        {
            var exact = 1 / (1 + 2 * Real.Cos(Real.Pi / (2 * row.Width)));
            Expect.Near(exact, row.X.Value, Math.Min(row.X.Error, 1e-27));
            Expect.Near(Math.Log(exact.High), row.FreeEnergy.Value, 1e-15);
        });

    // At width 2 and w = 1, λ = 2x + x², so ρ = x + x² at x = √2 − 1.
    [Fact]
    public void The_density_at_the_root_is_exact_at_width_2() =>
        Expect.Near(2 - Real.Sqrt(2), Animals.At(1).CriticalPoint(2).OrThrow().Density.Value, 1e-22);

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1000)]
    [InlineData(1e30)]
    public void The_root_needs_no_guess_at_extreme_interactions(double w)
    {
        var x = Animals.At(w).CriticalPoint(9).OrThrow().X.Value;
        Expect.Near(1, Solvers.Default(new(9, Animals.Rule(x, w), Precision.Extended)).OrThrow().Lambda.Value, 1e-27);
    }

    [Fact]
    public void What_cannot_be_done_is_a_failure_of_the_right_kind()
    {
        Expect.Fails<BadInput, Arr<FixedPoint>>(Widths.Range(3, 4).Renormalize(Animals.At(1)));
        Expect.Fails<BadInput, FixedPoint>(Animals.At(1).FixedPoint(new Triple(5, 4, 3)));
        Expect.Fails<BadInput, FixedPoint>(Animals.At(-1).FixedPoint(Triple.Around(4)));
        Expect.Fails<BadInput, FixedPoint>((Animals.At(1) with { Minimum = 2, Maximum = 1 }).FixedPoint(Triple.Around(4)));
        Expect.Fails<NoSolution, CriticalPoint>(Percolation.Bond.CriticalPoint(5));
        Expect.Fails<NoSolution, FixedPoint>((Percolation.Bond with { Maximum = 0.5 }).FixedPoint(Triple.Around(5)));
        Expect.Fails<OutOfPrecision, FixedPoint>(Animals.At(1000).FixedPoint(Triple.Around(6)));
        Expect.Fails<Cancelled, FixedPoint>(
            Animals.At(1).FixedPoint(Triple.Around(12), p => p.Width < 6 ? Solvers.Default(p) : new Cancelled()));
    }
}
