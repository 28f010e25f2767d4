using System.Text.RegularExpressions;

namespace Ida.Tests;

/// <summary>
/// The tables in results/ took an hour. Their narrow rows are computed again, and the docs must quote their limits.
/// </summary>
public partial class WideStripTests
{
    private static readonly Widths Narrow = Widths.Range(3, 12);

    private static readonly Dictionary<string, Func<Table>> Recomputed = new()
    {
        ["table1.csv"] = () => Narrow.Renormalize(Animals.At(1)).OrThrow().ToTable(),
        ["table2.csv"] = () => Narrow.CollapsePoints(Animals.Plane).OrThrow().ToTable(),
        ["table2-exponents.csv"] = () => Narrow.Renormalize(Animals.At(Animals.Theta)).OrThrow().ToTable(),
        ["table3.csv"] = () => Narrow.TwoField(Animals.Plane, Animals.Theta).OrThrow().ToTable(),
        ["bond.csv"] = () => Narrow.Renormalize(Percolation.Bond).OrThrow().ToTable("p_c", "z"),
    };

    public static TheoryData<string> Files => new(Recomputed.Keys);

    [Theory]
    [MemberData(nameof(Files))]
    public void The_narrow_rows_are_what_the_code_gives(string file) =>
        Assert.StartsWith(Recomputed[file]().ToCsv(), File.ReadAllText(Beside(file)));

    [Fact]
    public void The_docs_quote_the_limits_of_those_tables()
    {
        var quoted = Quotation().Matches(File.ReadAllText(Beside("results.md")));
        Assert.Equal(Recomputed.Keys.Order(), quoted.Select(row => row.Groups["file"].Value).Distinct().Order());
        Assert.All(quoted, row => Assert.Equal(
            row.Groups["limit"].Value,
            $"{Column(row.Groups["file"].Value, row.Groups["column"].Value).Extrapolate().OrThrow()}"));
    }

    // The limit from all rows stands in for the truth: its error is far smaller than that of a table cut short.
    [Fact]
    public void A_table_cut_short_gives_a_limit_that_holds()
    {
        var holds = (
            from row in Quotation().Matches(File.ReadAllText(Beside("results.md")))
            let terms = Column(row.Groups["file"].Value, row.Groups["column"].Value)
            let truth = terms.Extrapolate().OrThrow().Limit
            from count in Enumerable.Range(5, terms.Length - 8)
            let estimate = terms[..count].Extrapolate().OrThrow()
            where estimate.HasLimit && estimate.Limit.Error > 2 * truth.Error
            select Real.Abs(estimate.Limit.Value - truth.Value) <= 2 * estimate.Limit.Error).ToArray();
        Assert.True(holds.Length >= 150 && holds.Count(held => held) >= 0.95 * holds.Length,
            $"{holds.Count(held => held)} of {holds.Length}");
    }

    private static string Beside(string file) => Path.Combine(AppContext.BaseDirectory, "results", file);

    private static Term[] Column(string file, string column) =>
        [.. SequenceFile.Read(File.ReadAllBytes(Beside(file)), new() { Columns = [column] }).OrThrow().Sequences[0].Terms];

    [GeneratedRegex(@"\| \*\*(?<limit>[^*]+)\*\* \|.*\| `(?<file>\S+\.csv)`, `(?<column>\w+)` \|")]
    private static partial Regex Quotation();
}
