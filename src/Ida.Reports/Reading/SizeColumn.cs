namespace Ida;

/// <summary>Finds and reads the column of sizes.</summary>
internal static class SizeColumn
{
    public static Fin<GridColumn> Find(List<GridColumn> columns, string? name)
    {
        if (name is not null)
            return GridColumn.Named(columns, name);
        var numeric = columns.FindAll(column => column.IsNumeric);
        var found = ColumnNames.Sizes.SelectMany(size => numeric.Where(column => ColumnNames.Bare(column.Name) == size))
            .Concat(numeric.Where(HoldsWholeSizes))
            .Concat(columns.TrueForAll(column => column.IsUnnamed) ? numeric.Take(1).Where(HoldsSizes) : []);
        return found.FirstOrDefault() is { } column
            ? column
            : new BadInput($"None of the columns ({GridColumn.List(columns)}) is named width, size, L or n, "
                + "or holds whole numbers. Name the column of sizes with --size.");
    }

    public static Fin<Real[]> Sizes(GridColumn column, WrittenNumber?[] numbers) =>
        Array.FindIndex(numbers, number => number is null || number.Value < 0) is >= 0 and var bad
            ? column.Fault(bad, "is not a size. Give a positive number, or start the line with #.")
            : Array.ConvertAll(numbers, number => number!.Value);

    // A column with one or two values throughout is a parameter, such as w = 1.
    private static bool HoldsWholeSizes(GridColumn column) =>
        Values(column).All(value => value >= 0 && value == Real.Floor(value))
        && Values(column).Distinct().Count() >= Math.Min(3, (column.Cells.Length + 2) / 2);

    // Below 1 they would more likely be 1/n, which runs the other way.
    private static bool HoldsSizes(GridColumn column) => Values(column).All(value => value >= 1);

    private static IEnumerable<Real> Values(GridColumn column) => column.Cells
        .Select(cell => WrittenNumber.Parse(cell, cell.Contains(',') ? ',' : '.')).OfType<WrittenNumber>()
        .Select(number => number.Value);
}
