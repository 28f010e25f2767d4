using System.Text.RegularExpressions;

namespace Ida;

/// <summary>A cell's text, and the character positions that it covers.</summary>
internal readonly record struct TextCell(string Text, int Start, int End);

/// <summary>One way of cutting a line into cells.</summary>
internal sealed partial record Separator(string Name, Regex Cell)
{
    public static Separator Tabs { get; } = Delimited("tabs", @"\t");

    public static Separator Semicolons { get; } = Delimited("semicolons", ";");

    public static Separator Commas { get; } = Delimited("commas", ",");

    /// <summary>Any run of white space. "0.5 ± 0.1" stays one cell.</summary>
    public static Separator Spaces { get; } =
        new("spaces", new("""(?>"(?<quoted>(?:[^"]|"")*)")(?!\S)|(?<plain>\S+(?: (?:±|\+/-) \S+)?)"""));

    /// <summary>Two spaces or more, for aligned cells that have spaces in them.</summary>
    public static Separator WideSpaces { get; } = new("aligned spaces", new(@"(?<plain>\S+(?: \S+)*)"));

    /// <summary>The less often a mark stands inside a cell, the earlier it comes.</summary>
    public static IReadOnlyList<Separator> All { get; } =
        [Tabs, Semicolons, Delimited("bars", @"\|"), Commas, Spaces, WideSpaces];

    public bool IsWhiteSpace => this == Spaces || this == WideSpaces;

    /// <summary>The separators that cut the lines into numbers, the likeliest first.</summary>
    public static IEnumerable<Separator> Candidates(IEnumerable<TextLine> lines)
    {
        var sample = lines.Where(line => !line.IsComment).TakeLast(200).ToList();
        var scores = All.Select(separator => sample.Count(line => separator.GivesNumbers(line.Text))).ToList();
        return All.Where((_, i) => 2 * scores[i] > scores.Max());
    }

    public TextCell[] Split(string line) =>
    [
        .. Cell.Matches(WithoutRemark(line)).Take(Grid.MaxColumns + 1).Select(match => new TextCell(
            CsvText.Unguarded((match.Groups["quoted"].Value.Replace("\"\"", "\"") + match.Groups["plain"].Value).Trim()),
            match.Index,
            match.Index + match.Length)),
    ];

    // Two numbers make a row, unless a cell still holds several.
    private bool GivesNumbers(string line)
    {
        var cells = Split(line);
        return cells.Count(cell => WrittenNumber.IsNumeric(cell.Text)) >= 2
            && !cells.Any(cell => cell.Text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries) is { Length: > 1 } words
                && words.All(WrittenNumber.IsNumeric));
    }

    private static Separator Delimited(string name, string mark) =>
        new(name, new($"""(?<=^|{mark})(?:(?> *"(?<quoted>(?:[^"]|"")*)" *)(?={mark}|$)|(?<plain>[^{mark}]*))"""));

    private static string WithoutRemark(string line) =>
        RemarkAfterNumber().Match(line, line.LastIndexOf('"') + 1) is { Success: true } remark ? line[..remark.Index] : line;

    [GeneratedRegex(@"(?<=[0-9)])\s+#\s")]
    private static partial Regex RemarkAfterNumber();
}
