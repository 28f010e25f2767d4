using System.Text.RegularExpressions;

namespace Ida;

/// <summary>A line that says something: not blank, not a ruled line. A quoted cell may carry it over several lines.</summary>
internal sealed partial record TextLine(int Number, string Text)
{
    private const int LongestQuotedCell = 10;

    public bool IsComment { get; } = CommentMark().IsMatch(Text);

    /// <summary>The text, with spaces in place of a comment's mark.</summary>
    public string Uncommented => CommentMark().Replace(Text, mark => new string(' ', mark.Length));

    public static IEnumerable<TextLine> Of(string text)
    {
        var lines = text.Split('\n');
        for (var first = 0; first < lines.Length;)
        {
            var count = LinesOfRow(lines, first);
            var line = string.Join(' ', lines, first, count);
            if (!Decoration().IsMatch(line))
                yield return new(first + 1, line);
            first += count;
        }
    }

    private static int LinesOfRow(string[] lines, int first)
    {
        static bool OddQuotes(string line) => line.AsSpan().Count('"') % 2 == 1;
        if (!OddQuotes(lines[first]) || !OpenCell().IsMatch(lines[first]) || CommentMark().IsMatch(lines[first]))
            return 1;
        var last = Array.FindIndex(lines, first + 1, Math.Min(LongestQuotedCell, lines.Length - first - 1), OddQuotes);
        return last < 0 || OpenCell().IsMatch(lines[last]) && !lines[last].StartsWith('"') ? 1 : last - first + 1;
    }

    // A spreadsheet's #N/A or #DIV/0! is a bad cell, not a comment.
    [GeneratedRegex(@"^\s*(#(?!N/A|[A-Z/0]+[!?])#*|%+|//|!)")]
    private static partial Regex CommentMark();

    [GeneratedRegex("""(^|[,;\t])"([^"]|"")*$""", RegexOptions.NonBacktracking)]
    private static partial Regex OpenCell();

    // Bare separators, rules, a Markdown fence, and Excel's "sep=;".
    [GeneratedRegex("""^([\s,;|:+=_"─━-]*|```\w*\s*|"?sep=."?\s*)$""", RegexOptions.NonBacktracking)]
    private static partial Regex Decoration();
}
