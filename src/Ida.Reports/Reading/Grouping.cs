namespace Ida;

/// <summary>Splits the rows into sequences, in each of which no size repeats.</summary>
/// <param name="Keys">The columns that tell the sequences apart.</param>
/// <param name="Groups">The rows of each sequence, in order of size.</param>
internal sealed record Grouping(IReadOnlyList<GridColumn> Keys, IReadOnlyList<int[]> Groups)
{
    public static Fin<Grouping> Find(Grid grid, Real[] sizes, List<GridColumn> others, Arr<GridColumn> given)
    {
        var labels = given.IsEmpty
            ? others.FindAll(
                column => ColumnNames.IsLabel(column.Name) && !column.IsEmpty && column.Cells.Distinct().Count() < sizes.Length)
            : [.. given];
        if (labels.Find(column => column.Cells.Contains("")) is { } gappy)
            return gappy.Fault(Array.IndexOf(gappy.Cells, ""), "leaves the row without a group. Fill in the cell.");
        var candidates = given.IsEmpty ? others.Except(labels).Where(MayGroup).OrderBy(column => column.IsNumeric).ToList() : [];
        // The fewest keys that will do: the labels alone, then with one more column, then with several.
        var attempts = candidates.Select(column => new[] { column }).Prepend([])
            .Concat(Enumerable.Range(2, 3).Where(count => count <= candidates.Count).Select(count => candidates.Take(count)))
            .Select(extra => By([.. labels, .. extra], sizes));
        if (attempts.FirstOrDefault(attempt => attempt.Repeat(sizes) is null) is { } found)
            return found;
        var (first, second) = attempts.MinBy(attempt => attempt.Repeats(sizes).Count())!.Repeat(sizes)!.Value;
        return new BadInput($"Size {sizes[first]} is on {grid.Rows[first].Place} and again on {grid.Rows[second].Place}. "
            + "Remove one of them, or name the column that tells them apart with --group.");
    }

    // Each of its values must head a sequence. Otherwise a size that was repeated by mistake would pass as a new group.
    private static bool MayGroup(GridColumn column)
    {
        var counts = column.Cells.CountBy(cell => cell).ToList();
        var fewest = column.IsNumeric && !ColumnNames.IsParameter(column.Name) ? 3 : 2;
        return counts.Count > 1 && counts.TrueForAll(count => count.Key != "" && count.Value >= fewest);
    }

    private static Grouping By(List<GridColumn> keys, Real[] sizes) => new(keys,
    [
        .. Enumerable.Range(0, sizes.Length)
            .GroupBy(row => string.Join('\n', keys.Select(key => key.Cells[row])))
            .Select(rows => rows.OrderBy(row => sizes[row]).ToArray()),
    ]);

    private IEnumerable<(int First, int Second)> Repeats(Real[] sizes) =>
        Groups.SelectMany(rows => rows.Zip(rows.Skip(1))).Where(pair => sizes[pair.Item1] == sizes[pair.Item2]);

    private (int First, int Second)? Repeat(Real[] sizes) => Repeats(sizes).Select(pair => ((int, int)?)pair).FirstOrDefault();
}
