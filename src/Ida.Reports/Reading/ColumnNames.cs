using System.Globalization;

namespace Ida;

/// <summary>What a column's name says about its part in the table.</summary>
internal static class ColumnNames
{
    /// <summary>Names of sizes, the likeliest first.</summary>
    public static IReadOnlyList<string> Sizes { get; } =
        ["width", "strip_width", "size", "system_size", "lattice_size", "l", "n", "length", "sites"];

    private static readonly string[] Labels = ["ensemble", "model", "group", "series", "family", "lattice", "quantity", "pairs"];
    private static readonly string[] Parameters = ["w", "x", "u", "p", "t", "k", "index", "rank", "seed"];
    private static readonly string[] Errors = ["err", "error", "stderr", "uncertainty"];

    /// <summary>"Nu Par" and "nu_par" are one name.</summary>
    public static string Key(string name) => name.Trim().ToLowerInvariant().Replace(' ', '_').Replace('-', '_');

    /// <summary>The key without a unit in brackets: "L (sites)" gives "l".</summary>
    public static string Bare(string name) => Key(name.Split(" (")[0].Split(" [")[0]);

    public static bool IsSize(string name) => Sizes.Contains(Bare(name));

    /// <summary>Whether rows that differ in this column belong to different sequences, even if no size repeats.</summary>
    public static bool IsLabel(string name) => Labels.Contains(Bare(name));

    /// <summary>Whether this is usually an input of a run, when it stays the same from one size to the next.</summary>
    public static bool IsParameter(string name) => Parameters.Contains(Bare(name));

    /// <summary>Whether this is "x_err" or "err_x" for column x, or a plain "error" just after it.</summary>
    public static bool IsErrorOf(GridColumn error, GridColumn value) => Errors.Any(word =>
        error.Key == $"{value.Key}_{word}" || error.Key == $"{word}_{value.Key}"
            || (error.Key == word && error.Index == value.Index + 1));

    public static bool IsTotal(string cell) =>
        Key(cell).TrimEnd(':') is "total" or "totals" or "grand_total" or "sum" or "mean" or "average";

    public static bool MentionsError(string key) => Errors.Any(key.Contains);

    /// <summary>Whether the cells run 0, 1, 2, … or 1, 2, 3, ….</summary>
    public static bool CountsRows(IEnumerable<string> cells) => Enumerable.Range(0, 2).Any(first =>
        cells.Select((cell, i) => cell == (first + i).ToString(CultureInfo.InvariantCulture)).All(counts => counts));
}
