namespace Ida;

/// <summary>Picks the line of column names from the titles, comments and units above the rows.</summary>
internal static class Header
{
    private const int FarthestLine = 30;

    /// <summary>The header, or none if the table has none.</summary>
    public static Fin<Option<SplitLine>> Find(List<TextLine> above, List<SplitLine> body, Separator separator)
    {
        var usual = body.CountBy(row => row.Cells.Length).MaxBy(count => count.Value).Key;
        var (filled, most) =
            (body.Where(row => row.Cells.Length == usual).Max(row => row.Filled), body.Max(row => row.Cells.Length));
        bool Fits(SplitLine line) => line.Filled >= 2 && (separator.IsWhiteSpace
            ? line.Cells.Length == most || line.Cells.Length == usual || RowShapes.LeavesRowLabelsUnnamed(line, body)
            : line.Cells.Length >= filled && line.Filled <= most);

        var nearestFirst = above.TakeLast(FarthestLine).Reverse().ToList();
        var fitting =
            nearestFirst.OrderBy(line => line.IsComment).SelectMany(line => Readings(line, separator)).Where(Fits).ToList();
        var plain = nearestFirst.Find(line => !line.IsComment) is { } nearest ? Readings(nearest, separator).First() : null;
        var header = fitting.Find(line => line.NamesSize && (!line.Line.IsComment || plain is null || !Fits(plain)))
            ?? fitting.Find(line => (line.Line.IsComment ? line.Line == nearestFirst[0] : !IsUnits(line)) && !IsRow(line));
        if (header is not null || plain is null || !LooksLikeNames(plain, separator))
            return Prelude.Optional(header!);
        return new BadInput(
            $"The header on line {plain.Line.Number} has {plain.Filled} names, "
            + $"but line {body.Find(row => row.Cells.Length == usual)!.Line.Number} "
            + $"has {usual} cells. " + (separator == Separator.Commas && usual > plain.Filled
                ? "If the numbers have decimal commas, separate the cells with semicolons."
                : "Give each column one name, in quotes if it has spaces."));
    }

    // A comment is often typed by hand, with a label or with another separator: "# columns: n, x".
    private static IEnumerable<SplitLine> Readings(TextLine line, Separator separator)
    {
        var text = line.Uncommented;
        string[] texts = line.IsComment ? [text[(text.IndexOf(':') + 1)..], text] : [text];
        Separator[] ways = line.IsComment ? [.. Separator.All]
            : separator.IsWhiteSpace ? [separator, Separator.WideSpaces, Separator.Tabs]
            : [separator];
        return texts.SelectMany(names => ways.Select(way => new SplitLine(line, way.Split(names))));
    }

    // A row that was commented out.
    private static bool IsRow(SplitLine line) => line.Line.IsComment && line.Shape.Contains('1');

    private static bool IsUnits(SplitLine line) =>
        line.Texts.All(text => WrittenNumber.IsBlank(text) || text is ['(' or '[', .., ')' or ']']);

    private static bool LooksLikeNames(SplitLine line, Separator separator) => line.Filled >= 2 && (separator.IsWhiteSpace
        ? ColumnNames.IsSize(line.Cells[0].Text)
        : line.NamesSize || !line.Texts.Any(text => text.Contains(' ') || WrittenNumber.IsNumeric(text)));
}
