namespace Ida.Tests;

public class ReductionTests
{
    [Fact]
    public void Width_15_shrinks_as_the_paper_says_and_keeps_its_eigenvalue()
    {
        var row = Reduction.Compare(15, 0.3m).OrThrow();
        Assert.Equal((1223, 198, true), (row.States, row.ReducedStates, row.Agrees));
        Expect.Relative(row.Lambda.Value, row.ReducedLambda.Value, 1e-27);
        Assert.False((row with { Lambda = row.Lambda + (Real)1e-26 }).Agrees);
    }

    [Theory]
    [InlineData(0), InlineData(1e-90), InlineData(1e-7), InlineData(0.4), InlineData(100), InlineData(1e25)]
    public void The_eigenvalue_is_kept_at_any_fugacity(double x) =>
        Assert.All(Enumerable.Range(1, 10), width => Assert.True(Reduction.Compare(width, x).OrThrow().Agrees));

    [Fact]
    public void The_reduced_matrix_has_the_exact_root() => Assert.All(Enumerable.Range(1, 12), n =>
    {
        var lambda = Reduced(n).LeadingEigenvalue(1 / (1 + 2 * Real.Cos(Real.Pi / (2 * n)))).OrThrow();
        Expect.Near(1, lambda.Value, Math.Min(lambda.Error, 1e-28));
    });

    [Fact]
    public void Reduced_states_are_the_distinct_reaches() => Assert.All(Enumerable.Range(1, 16), n =>
    {
        var states = States.Enumerate(n).OrThrow();
        var reaches = states.All.Select(state => Rows.Representative(state.Pattern | Rows.Rotated(state.Pattern, n), n));
        Assert.Equal(reaches.Distinct().Count(), states.ReducedCount());
    });

    // A lone site reaches two sites. Within them lie two lone sites and one pair, and a pair reaches all three.
    [Fact]
    public void Width_3_is_as_worked_out_from_the_definition() =>
        Assert.Equal("2*x, x^2; 3*x, 3*x^2 + x^3", string.Join("; ", Reduced(3).Entries.Map(row => string.Join(", ", row))));

    [Theory]
    [InlineData(0, 0.3), InlineData(19, 0.3), InlineData(64, 0.3)]
    [InlineData(5, -1), InlineData(5, double.NaN), InlineData(5, 1e300)]
    public void Impossible_input_is_refused(int width, double x) =>
        Expect.Fails<BadInput, ReducedEigenvalue>(Reduction.Compare(width, x));

    private static ReducedMatrix Reduced(int width) => States.Enumerate(width).Bind(Reduction.Reduce).OrThrow();
}
