using System.Text.RegularExpressions;

namespace Ida;

/// <summary>The markup of our own labels: x_{c} has a subscript, n^{2} a superscript, and {{ is a brace.</summary>
internal static partial class Notation
{
    /// <summary>Markup that shows a user's text exactly as it is.</summary>
    public static string Verbatim(string text) => text.Replace("{", "{{");

    /// <summary>The runs of text, each with its height: −1 for a subscript, 1 for a superscript, else 0.</summary>
    public static IEnumerable<(string Text, int Height)> Runs(string markup) => Run().Matches(markup).Select(run =>
        run.Groups["mark"].Success
            ? (run.Groups["script"].Value, run.Groups["mark"].Value == "^" ? 1 : -1)
            : (run.Value.Replace("{{", "{"), 0));

    /// <summary>The form for a terminal: x_c and n^2.</summary>
    public static string Plain(string markup) =>
        string.Concat(Runs(markup).Select(run => run.Height switch { < 0 => "_", > 0 => "^", _ => "" } + run.Text));

    /// <summary>A number with a true minus sign.</summary>
    public static string Signed(string number) => number.Replace('-', '−');

    [GeneratedRegex(@"(?<mark>[_^])\{(?<script>[^{}]*)\}|((?![_^]\{[^{}]*\}).)+", RegexOptions.Singleline)]
    private static partial Regex Run();
}
