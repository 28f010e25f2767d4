using System.Text.Json;
using System.Text.RegularExpressions;

namespace Ida;

/// <summary>A table from JSON: rows as objects or arrays, or columns as arrays. Numbers keep every digit.</summary>
internal static partial class JsonTable
{
    /// <summary>Whether the text opens as JSON does, and not as a title in brackets.</summary>
    public static bool IsJson(string text) =>
        string.Concat(Remark().Replace(text, "").Where(letter => !char.IsWhiteSpace(letter)).Take(2))
            is "{\"" or "{}" or "[{" or "[[" or "[]";

    public static Fin<Grid> Read(string text)
    {
        // Python writes NaN and Infinity bare. In quotes they are cells like any other.
        var json =
            StringOrBareWord().Replace(Remark().Replace(text, ""), word => word.Value[0] == '"' ? word.Value : $"\"{word}\"");
        try
        {
            using var document = JsonDocument.Parse(json, new() { AllowTrailingCommas = true, AllowDuplicateProperties = false });
            return Find(document.RootElement);
        }
        catch (Exception broken) when (broken is JsonException or InvalidOperationException)
        {
            return new BadInput(broken is JsonException { LineNumber: { } line }
                ? $"Line {line + 1} is not valid JSON. Correct it, or save the file again if it is cut short."
                : $"The JSON cannot be read: {Wording.Brief(broken.Message)}");
        }
    }

    private static Fin<Grid> Find(JsonElement root)
    {
        if (root.ValueKind == JsonValueKind.Array)
            return FromRows(root, []);
        var lists = root.EnumerateObject().Where(property => property.Value.ValueKind == JsonValueKind.Array).ToList();
        string[] names =
            [.. lists.Where(list => list.Name == "columns").SelectMany(list => list.Value.EnumerateArray()).Select(Text)];
        var tables = lists.FindAll(list => list.Value.EnumerateArray().Any(IsRow));
        if (lists.FindAll(list => list.Name is "rows" or "data") is [var rows])
            return FromRows(rows.Value, names);
        return tables switch
        {
            [var only] => FromRows(only.Value, names),
            [] when lists.Count >= 2 => FromColumns(lists),
            _ => new BadInput(
                "The JSON does not hold exactly one table. Give a list of rows, such as [{\"n\": 4, \"x\": 0.5}, …]."),
        };
    }

    private static Fin<Grid> FromRows(JsonElement list, string[] given)
    {
        var rows = list.EnumerateArray().ToList();
        if (rows.Count == 0)
            return new BadInput("The JSON has no rows.");
        var keyed = rows[0].ValueKind == JsonValueKind.Object;
        if (rows.FindIndex(row => row.ValueKind != (keyed ? JsonValueKind.Object : JsonValueKind.Array)) is >= 0 and var odd)
            return new BadInput($"Row {odd + 1} of the JSON is not {(keyed ? "an object" : "a list")} of cells.");
        string[] names = keyed ? [.. rows.SelectMany(row => row.EnumerateObject().Select(cell => cell.Name)).Distinct()]
            : given.Length > 0 ? given
            : [.. rows[0].EnumerateArray().Select(_ => "")];
        return Grid.TooLarge(rows.Count, names.Length) is { } refusal ? refusal : Table(names, rows.Select(row => keyed
            ? names.Select(name => row.TryGetProperty(name, out var cell) ? Text(cell) : "")
            : row.EnumerateArray().Select(Text)));
    }

    private static Fin<Grid> FromColumns(List<JsonProperty> lists)
    {
        var columns = lists.ConvertAll(list => list.Value.EnumerateArray().Select(Text).ToArray());
        return Grid.TooLarge(columns.Max(column => column.Length), lists.Count) is { } refusal ? refusal : Table(
            [.. lists.Select(list => list.Name)],
            Enumerable.Range(0, columns.Max(column => column.Length))
                .Select(i => columns.SelectMany(column => column.Skip(i).Take(1))));
    }

    private static Fin<Grid> Table(string[] names, IEnumerable<IEnumerable<string>> cells)
    {
        var rows = cells.Select((row, i) => new GridRow($"row {i + 1}", [.. row])).ToList();
        return rows.Find(row => row.Cells.Length != names.Length) is { } ragged
            ? new BadInput($"JSON {ragged.Place} has {ragged.Cells.Length} cells for {names.Length} columns. Write null in gaps.")
            : new Grid(names, rows, "JSON", []);
    }

    private static bool IsRow(JsonElement item) => item.ValueKind is JsonValueKind.Object or JsonValueKind.Array;

    private static string Text(JsonElement cell) => cell.ValueKind switch
    {
        JsonValueKind.String => cell.GetString()!.Trim(),
        JsonValueKind.Null => "",
        _ => cell.GetRawText(),
    };

    // A line of comment, or a Markdown fence.
    [GeneratedRegex(@"^[ \t]*(//|#|```).*", RegexOptions.Multiline)]
    private static partial Regex Remark();

    [GeneratedRegex("""  "([^"\\]|\\.)*"? | NaN | -?Infinity  """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex StringOrBareWord();
}
