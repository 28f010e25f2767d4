using System.Xml.Linq;

namespace Ida;

/// <summary>HTML built as XML, so that no text can become markup.</summary>
internal static class Html
{
    /// <summary>An element, named as in a CSS selector: "td" or "td.number". It always gets its end tag.</summary>
    public static XElement Tag(string selector, params object?[] content) => selector.Split('.') is [var name, .. var classes]
        ? new(name, classes.Length > 0 ? new XAttribute("class", string.Join(' ', classes)) : null, "", content)
        : throw new ArgumentException("An element needs a name.", nameof(selector));

    public static XAttribute Attribute(string name, string value) => new(name, value);

    /// <summary>Text in the markup of <see cref="Notation"/>.</summary>
    public static IEnumerable<XNode> Text(string markup) => Notation.Runs(markup).Select<(string Text, int Height), XNode>(run =>
        run.Height == 0 ? new XText(run.Text) : Tag(run.Height < 0 ? "sub" : "sup", run.Text));

    /// <summary>A table that scrolls by itself where the screen is too narrow.</summary>
    public static XElement Table(string selector, IEnumerable<string> headings, IEnumerable<XElement> rows) => Tag(
        "div.scroll",
        Attribute("tabindex", "0"),
        Tag(selector, Tag("thead", Tag("tr", headings.Select(heading => Tag("th", Text(heading))))), Tag("tbody", rows)));

    public static string Write(XElement page) => $"<!DOCTYPE html>\n{page.ToString(SaveOptions.DisableFormatting)}\n";
}
