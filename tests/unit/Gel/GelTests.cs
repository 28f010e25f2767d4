namespace Ida.Tests;

public class GelTests
{
    private static readonly Lazy<Gel> AtCollapse = new(() => Widths.Range(3, 12).Gel(Animals.Theta).OrThrow());

    [Fact]
    public void A_density_is_the_slope_of_the_eigenvalue()
    {
        var point = AtCollapse.Value.Strips.First(strip => strip.Width == 7 && strip.Distance < 0.1);
        Real LogLambda(Real step) => Real.Log(
            Solvers.Default(new(7, Animals.Rule(point.X * Real.Exp(step), Animals.Theta), Precision.Extended))
                .OrThrow().Lambda.Value);
        Expect.Near((LogLambda(1e-8) - LogLambda(-1e-8)) / 2e-8 / 7, point.Density.Value, 1e-11);
    }

    // The paper predicts β_x = ν∥ + ν⊥ − 1 from exponents that are measured below the critical line.
    [Fact]
    public void The_exponent_at_the_collapse_is_the_predicted_one() =>
        Assert.InRange(
            AtCollapse.Value.Beta.Limit.Error, Candidate.Distance(AtCollapse.Value.Beta.Limit.Value, 0.1082m) / 2, 0.01);

    [Fact]
    public void So_is_the_exponent_in_the_extended_phase()
    {
        var beta = Widths.Range(3, 15).Gel(1, GelAnalysis.DefaultDistances.Take(12)).OrThrow().Beta.Limit;
        Assert.InRange(beta.Error, Candidate.Distance(beta.Value, 0.3173m) / 2, 0.02);
    }

    [Fact]
    public void Scaling_brings_two_widths_onto_one_curve()
    {
        var gel = AtCollapse.Value;
        var narrow = gel.Strips.First(point => point.Width == 8 && point.Distance < 0.01);
        var target = ((double Distance, double Density))gel.Scaled(narrow);
        var wide =
            gel.Strips.Where(point => point.Width == 12).Select(point => ((double Distance, double Density))gel.Scaled(point));
        Expect.Relative(target.Density, wide.MinBy(point => Math.Abs(point.Distance / target.Distance - 1)).Density, 0.02);
    }

    [Fact]
    public void Above_the_collapse_the_density_jumps_to_that_of_percolation()
    {
        var gel = Widths.Range(3, 10).Gel(8).OrThrow();
        Assert.InRange(gel.Beta.Limit.Error, Candidate.Distance(gel.Beta.Limit.Value, 0) / 2, 1e-3);
        Assert.True(gel.Scaled(gel.Strips[0]).IsNone);
        var percolation =
            Solvers.Default(new(10, Percolation.Bond.RuleAt((Real)6 / 7), Derivatives: true)).Bind(found => found.Density());
        Expect.Near(percolation.OrThrow().Value, gel.Bulk[^1].Density.Value, 1e-4);
    }

    [Theory]
    [InlineData(3.8)]
    [InlineData(3.85)]
    public void Just_beside_the_collapse_there_is_no_exponent_to_give(double w)
    {
        var beta = Widths.Range(3, 13).Gel(w).OrThrow().Beta;
        Assert.False(beta.HasLimit);
        Assert.Contains("crossover", beta.Reason);
    }

    [Fact]
    public void A_local_slope_stands_midway_between_its_points_on_a_logarithmic_scale()
    {
        var slope = Assert.Single(LocalSlopes.Of([(9, 9, 3), (4, 4, 2)]).ToArray());
        Expect.Near(6, slope.Distance, 1e-30);
        Expect.Near(0.5, slope.Slope.Value, 1e-30);
    }

    [Fact]
    public void The_error_covers_the_exponent_in_both_variables()
    {
        static Estimate At(double value, double error) => new(new(value, error), "", EstimateStatus.Extrapolated);
        Assert.Equal(new Uncertain(0.5, 0.375), GelAnalysis.Reconciled(At(0.25, 1), At(0.5, 0.125)).Limit);
    }

    [Fact]
    public void Narrow_strips_give_densities_and_say_that_there_is_no_exponent()
    {
        var gel = Widths.Range(3, 7).Gel(1, [0.001m, 0.002m]).OrThrow();
        Assert.Equal(10, gel.Strips.Count);
        Assert.Equal(EstimateStatus.TooShort, gel.Beta.Status);
        Assert.Contains("wider strips", gel.ToString());
    }
}
