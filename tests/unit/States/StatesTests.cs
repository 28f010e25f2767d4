namespace Ida.Tests;

public class StatesTests
{
    [Fact]
    public void The_counts_are_those_of_bracelets_without_the_empty_one()
    {
        Assert.Equal([1L, 2, 3, 5, 7, 12, 17, 29], Enumerable.Range(1, 8).Select(n => States.Count(n).OrThrow()));
        Assert.Equal(1223, States.Count(15).OrThrow());
    }

    [Fact]
    public void The_states_are_the_classes_of_all_rows()
    {
        foreach (var n in Enumerable.Range(1, 12))
        {
            var classes =
                Enumerable.Range(1, (1 << n) - 1).CountBy(row => Plain.Representative((ulong)row, n)).OrderBy(c => c.Key);
            Assert.Equal(classes.Select(c => new RowState(n, c.Key, c.Value)), States.Enumerate(n).OrThrow().All);
        }
    }

    [Theory]
    [InlineData(18)]
    [InlineData(21)]
    public void The_classes_of_a_wide_strip_hold_every_row_once(int n) =>
        Assert.Equal((1 << n) - 1, States.Enumerate(n).OrThrow().All.Sum(state => state.Size));

    [Theory]
    [InlineData(0)]
    [InlineData(-3)]
    [InlineData(64)]
    public void An_impossible_width_is_refused(int n) => Expect.Fails<BadInput, StateSpace>(States.Enumerate(n));
}
