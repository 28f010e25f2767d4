namespace Ida;

/// <summary>From a grid of text to sequences: gives each column its part, and says which.</summary>
internal static class GridSequences
{
    public static Fin<SequenceFile> Of(Grid grid, ReadOptions options)
    {
        if (Total(grid) is { } word)
            return new BadInput(
                $"{Wording.Quote(word)} on {grid.Rows[^1].Place} marks a row of totals, not a term. Remove that row.");
        var all = GridColumn.All(grid);
        var columns = all.FindAll(column => !(column.IsUnnamed && column.IsEmpty));
        var usable = columns.FindAll(column => !NumbersTheRows(column, columns));
        Fin<WrittenNumber?[]> Numbers(GridColumn column) => column.Numbers(columns, options.DecimalMark);
        return
            from asked in options.Columns.Distinct().Sweep(name => GridColumn.Named(columns, name))
            from keys in options.GroupBy.Sweep(name => GridColumn.Named(columns, name))
            from size in SizeColumn.Find(options.SizeColumn is null ? [.. usable.Except(keys)] : columns, options.SizeColumn)
            from sizes in Numbers(size).Bind(numbers => SizeColumn.Sizes(size, numbers))
            from grouping in Grouping.Find(grid, sizes, [.. usable.Except([size, .. asked])], keys)
            let others = usable.Except([size, .. grouping.Keys]).ToList()
            from values in (asked.IsEmpty ? Measured(others, grouping) : asked.Distinct()).Sweep(column =>
                from numbers in Numbers(column)
                let errors = others.Find(other => other.IsNumeric && ColumnNames.IsErrorOf(other, column))
                from stated in errors is null ? numbers : Numbers(errors).Bind(bars => WithErrors(numbers, errors, bars))
                select new Values(column, errors, stated))
            let sequences = new Arr<NamedSequence>(Sequences(size, sizes, grouping, values))
            from file in sequences.IsEmpty
                ? new BadInput($"There are no values to go with the sizes in {Wording.Quote(size.Name)}. "
                    + $"The columns are {GridColumn.List(columns)}.")
                : Fin<SequenceFile>.Succ(
                    new(sequences, string.Join('\n', Describe(grid, columns, size, sizes, grouping, values))))
            select file;
    }

    // The word by which a spreadsheet's last row differs from the terms above it.
    private static string? Total(Grid grid) => grid.Rows.TakeLast(1).SelectMany(row => row.Cells)
        .FirstOrDefault(cell => ColumnNames.IsTotal(cell) && grid.Rows.Count(row => row.Cells.Contains(cell)) == 1);

    // The index that pandas and R write before the data.
    private static bool NumbersTheRows(GridColumn column, List<GridColumn> columns) =>
        column.IsUnnamed && columns.Count(other => !other.IsUnnamed) >= 2 && ColumnNames.CountsRows(column.Cells);

    // Every column of numbers, but for error bars and for parameters such as w that stay the same within each group.
    private static List<GridColumn> Measured(List<GridColumn> columns, Grouping grouping)
    {
        var numeric = columns.FindAll(column => column.IsNumeric);
        var values = numeric.FindAll(column =>
            !(ColumnNames.MentionsError(column.Key) && numeric.Exists(value => ColumnNames.IsErrorOf(column, value))));
        var varying = values.FindAll(column => !ColumnNames.IsParameter(column.Name)
            || grouping.Groups.Any(rows => rows.Any(row => column.Cells[row] != column.Cells[rows[0]])));
        return varying.Count > 0 ? varying : values;
    }

    private static Fin<WrittenNumber?[]> WithErrors(WrittenNumber?[] numbers, GridColumn errors, WrittenNumber?[] bars) =>
        Array.FindIndex(bars, bar => bar?.Value < 0) is >= 0 and var negative
            ? errors.Fault(negative, "is negative, so it is not an error bar. Correct it, or give the column another name.")
            : numbers.Zip(bars,
                (number, bar) => number is not null && bar?.Value > 0 ? number with { StatedError = bar.Value.High } : number)
                .ToArray();

    private static IEnumerable<NamedSequence> Sequences(GridColumn size, Real[] sizes, Grouping grouping, Arr<Values> columns) =>
        from rows in grouping.Groups
        from values in columns.AsEnumerable()
        let filled = Array.FindAll(rows, row => values.Numbers[row] is not null && sizes[row] > 0)
        where filled.Length > 0
        select new NamedSequence(
            values.Column.Name,
            new(grouping.Keys.Select(key => new GroupKey(key.Name, key.Cells[rows[0]]))),
            size.Name,
            new(filled.Zip(
                Rounding.Of([.. filled.Select(row => values.Numbers[row]!)]), (row, value) => new Term(sizes[row], value))));

    private static IEnumerable<string> Describe(
        Grid grid, List<GridColumn> columns, GridColumn size, Real[] sizes, Grouping grouping, Arr<Values> values)
    {
        string Places(Func<int, bool> where) => Wording.List(grid.Rows.Where((_, row) => where(row)).Select(row => row.Place));
        var commas = values.Exists(read => read.Column.ProvenMarks.Contains(',')) ? ", decimal commas" : "";
        yield return $"Read {Wording.Count(grid.Rows.Count, "row")} ({grid.Format}{commas}).";
        yield return $"Sizes: {Wording.Brief(size.Name)}, from {sizes.Min()} to {sizes.Max()}. Values: "
            + Wording.List(values.Select(read => read.Name))
            + (grouping.Keys.Count == 0 ? "."
                : $". {Wording.Count(grouping.Groups.Count, "group")} by {GridColumn.List(grouping.Keys)}.");
        var unused = columns.Except(
            [size, .. grouping.Keys, .. values.Select(read => read.Column), .. values.Select(read => read.Errors)]);
        if (Wording.List(unused.Select(column => Wording.Brief(column!.Name) + Kind(column))) is { Length: > 0 } list)
            yield return $"Columns not used: {list}.";
        foreach (var read in values.Where(read => read.Numbers.Contains(null)))
            yield return $"No value of {Wording.Brief(read.Column.Name)} on {Places(row => read.Numbers[row] is null)}.";
        if (sizes.Contains(0))
            yield return $"Size 0 is left out: {Places(row => sizes[row] == 0)}.";
        foreach (var note in grid.Notes)
            yield return note;
    }

    private static string Kind(GridColumn column) =>
        column.IsEmpty ? " (empty)"
        : !column.IsNumeric ? $" (text, such as {Wording.Quote(column.Cells.First(IsText))})"
        : column.Cells.Distinct().Count() == 1 ? $" (always {Wording.Brief(column.Cells[0])})"
        : "";

    private static bool IsText(string cell) => !WrittenNumber.IsBlank(cell) && !WrittenNumber.IsNumeric(cell);

    private sealed record Values(GridColumn Column, GridColumn? Errors, WrittenNumber?[] Numbers)
    {
        public string Name => Wording.Brief(Column.Name) + (Errors is null ? "" : $" ± {Wording.Brief(Errors.Name)}");
    }
}
