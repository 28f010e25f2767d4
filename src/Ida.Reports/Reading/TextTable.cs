namespace Ida;

/// <summary>Finds the table in a text file: its separator, where its rows begin, and its header.</summary>
internal static class TextTable
{
    private const int LongestLine = 50_000;

    // The rows, with room for titles and comments.
    private static int MostLines => SequenceFile.MaxRows + 1000;

    public static Fin<Grid> Read(string text)
    {
        var lines = TextLine.Of(text).Take(MostLines + 1).ToList();
        if (lines.Count > MostLines)
            return Grid.TooLarge(lines.Count, 1)!;
        if (lines.Find(line => line.Text.Length > LongestLine) is { } endless)
            return new BadInput(
                $"Line {endless.Number} has more than {LongestLine} characters. Give each size a row of its own.");
        var separators = Separator.Candidates(lines).ToList();
        if (separators.Count == 0)
            return NoRows(lines);
        var grid = Read(lines, separators[0]);
        // Tabs may only align the columns, and aligned cells may have spaces in them.
        return grid.IsSucc || !(separators[0] == Separator.Tabs || separators[0].IsWhiteSpace)
            ? grid
            : separators.Skip(1).Where(other => other.IsWhiteSpace).Select(other => Read(lines, other))
                .FirstOrDefault(other => other.IsSucc, grid);
    }

    private static Fin<Grid> Read(List<TextLine> lines, Separator separator)
    {
        var rows = lines.Where(line => !line.IsComment).Select(line => new SplitLine(line, separator.Split(line.Text))).ToList();
        if (Grid.TooLarge(1, rows.Max(row => row.Cells.Length)) is { } refusal)
            return refusal;
        var body = rows[FirstRow(rows)..];
        var above = lines.TakeWhile(line => line != body[0].Line).ToList();
        return
            from found in Header.Find(above, body, separator)
            let header = found.Case as SplitLine
            let repeats = body.Where(row => header is not null && row.Texts.SequenceEqual(header.Texts)).ToList()
            from cells in RowShapes.Fit(header, [.. body.Except(repeats)], separator)
            let titles = above.Where(line => !line.IsComment && line != header?.Line)
            let comments = lines.Skip(above.Count).Where(line => line.IsComment)
            select new Grid(
                cells.Names,
                cells.Rows,
                $"separated by {separator.Name}, " + (header is null ? "no header" : $"header on line {header.Line.Number}"),
                [
                    .. Note("Passed over above the rows", titles.Select(
                        line => $"line {line.Number} {Wording.Quote(line.Text.Trim())}")),
                    .. Note("Comments among the rows", comments.Select(line => $"line {line.Number}")),
                    .. Note("The header is repeated", repeats.Select(row => $"line {row.Line.Number}")),
                ])
            { SuggestsDecimalComma = separator == Separator.Semicolons };
    }

    // The first row of the usual shape is data. So are the rows just above it that have numbers: they are faulty, not titles.
    private static int FirstRow(List<SplitLine> rows)
    {
        var usual =
            rows.Where(row => row.Shape.Count('1') >= 2).GroupBy(row => row.Shape).Reverse().MaxBy(same => same.Count())!.Key;
        bool IsData(SplitLine row) =>
            (row.Shape.ElementAtOrDefault(usual.IndexOf('1')) == '1' && (row.Shape.Length == usual.Length || row.Shape[0] == '1'))
            || (2 * row.Shape.Count('1') >= row.Shape.Length && row.Shape.Length == usual.Length)
            || 2 * row.Shape.Count('1') > row.Shape.Length;
        var first = rows.FindIndex(row => row.Shape == usual);
        while (first > 0 && IsData(rows[first - 1]) && !rows[first - 1].NamesSize)
            first--;
        return first;
    }

    private static IEnumerable<string> Note(string what, IEnumerable<string> places) =>
        Wording.List(places) is { Length: > 0 } list ? [$"{what}: {list}."] : [];

    private static BadInput NoRows(List<TextLine> lines) => new(lines.FindLast(line => !line.IsComment) is { } last
        ? $"No line has both a size and a value; line {last.Number} reads {Wording.Quote(last.Text.Trim())}. "
            + "Give each size a row, with commas, semicolons, tabs or spaces between the numbers."
        : "The file has no rows. It needs a column of sizes and a column of values.");
}

/// <summary>A line cut into cells.</summary>
internal sealed record SplitLine(TextLine Line, TextCell[] Cells)
{
    /// <summary>A 1 for each cell that is a number, and a 0 for each other.</summary>
    public string Shape { get; } = string.Concat(Cells.Select(cell => WrittenNumber.IsNumeric(cell.Text) ? '1' : '0'));

    public IEnumerable<string> Texts => Cells.Select(cell => cell.Text);

    /// <summary>The number of cells, without the empty ones at the end.</summary>
    public int Filled => Array.FindLastIndex(Cells, cell => cell.Text != "") + 1;

    public bool NamesSize => Texts.Any(ColumnNames.IsSize);
}
