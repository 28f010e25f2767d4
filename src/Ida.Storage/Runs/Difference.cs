namespace Ida;

/// <summary>One place where a saved run departs from its recomputation.</summary>
/// <param name="File">The file's name.</param>
/// <param name="Row">The table's row, counted from 1 below the header, if the difference lies in one.</param>
/// <param name="Column">The column's name, if it lies in one.</param>
/// <param name="Saved">What the folder holds.</param>
/// <param name="Expected">What it should hold.</param>
public sealed record Difference(string File, Option<int> Row, Option<string> Column, string Saved, string Expected)
{
    /// <summary>The place and both values, as a sentence.</summary>
    public override string ToString() =>
        $"{File}{Row.Match(row => $", row {row}", "")}{Column.Match(name => $", column {name}", "")}: "
        + $"found {Saved}, expected {Expected}";
}
