using System.Text;

namespace Ida;

/// <summary>Puts a user's text into a message, which must stay short and must not steer the terminal.</summary>
internal static class Wording
{
    private const int LongestQuote = 50;
    private const int LongestList = 12;

    public static string Quote(string text) => $"'{Brief(text)}'";

    public static string Brief(string text, int longest = LongestQuote) =>
        string.Concat(text.EnumerateRunes().Take(longest).Select(rune => Rune.IsControl(rune) ? " " : $"{rune}"))
        + (text.EnumerateRunes().Skip(longest).Any() ? "…" : "");

    public static string List(IEnumerable<string> items)
    {
        var all = items.ToList();
        return string.Join(", ", all.Take(LongestList)) + (all.Count > LongestList ? $" and {all.Count - LongestList} more" : "");
    }

    public static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";
}
