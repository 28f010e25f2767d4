using System.Globalization;
using System.Text;
using Microsoft.VisualBasic.FileIO;

namespace Ida;

/// <summary>A saved CSV file against the table that was computed again.</summary>
internal static class TableComparison
{
    // Another version may have had larger errors, and so saved fewer digits. This much is allowed for that.
    private const double MostErrorsPerDigit = 1000;

    public static IEnumerable<Difference> Differences(string file, byte[] csv, Table table, bool sameVersion)
    {
        if (Records(csv) is not [var header, .. var saved])
            return [new(file, default, default, "text that is not CSV", "a table")];
        // Text is compared as CSV spells it.
        var written = Records(Encoding.UTF8.GetBytes(table.ToCsv()));
        var names = written.FirstOrDefault([]);
        return header.Except(names).Select(name => new Difference(file, default, name, "this column", "none of that name"))
            .Concat(names.Except(sameVersion ? header : names)
                .Select(name => new Difference(file, default, name, "no such column", "one")))
            .Concat(Enumerable.Range(0, Math.Max(saved.Length, table.Rows.Count)).SelectMany(InRow));

        IEnumerable<Difference> InRow(int row) =>
            row >= saved.Length ? [new(file, row + 1, default, "no row", "one")]
            : row >= table.Rows.Count ? [new(file, row + 1, default, "a row", "none")]
            : saved[row].Length != header.Length ? [new(file, row + 1, default, $"{saved[row].Length} cells", $"{header.Length}")]
            : from cell in header.Zip(saved[row], (name, text) => (Name: name, Text: text, Column: Array.IndexOf(names, name)))
              where cell.Column >= 0
              let expected = written[row + 1][cell.Column]
              where cell.Text != expected
                  && !Agrees(cell.Text, table.Rows[row][cell.Column], sameVersion ? expected : cell.Text)
              select new Difference(file, row + 1, cell.Name, Shown(cell.Text), Shown(expected));
    }

    private static bool Agrees(string text, Cell cell, string rounded) =>
        !text.Contains('/') && Real.TryParse(text, out var saved) && cell switch
        {
            Cell.Exact exact => saved == exact.Value,
            Cell.Measured measured => Within(rounded, saved - measured.Value.Value, measured.Value.Error),
            Cell.Bound bound => Within(rounded, saved - bound.Value, Real.Abs(bound.Value - bound.OtherEnd).High),
            _ => false,
        };

    // Each of the two computations may be off by the error, and the saved one was also rounded.
    private static bool Within(string text, Real difference, double error) =>
        Real.Abs(difference) <= 2 * error + Math.Min(LastDigit(text), MostErrorsPerDigit * error);

    private static double LastDigit(string number)
    {
        var parts = number.Trim().Split('e', 'E');
        var decimals = parts[0].Contains('.') ? parts[0].Length - parts[0].IndexOf('.') - 1 : 0;
        return Math.Pow(10, (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0) - decimals);
    }

    private static string Shown(string text) => text == "" ? "an empty cell" : text;

    private static string[][] Records(byte[] csv)
    {
        using var parser =
            new TextFieldParser(new MemoryStream(csv), Encoding.UTF8) { Delimiters = [","], TrimWhiteSpace = false };
        var records = new List<string[]>();
        try
        {
            while (parser.ReadFields() is { } record)
                records.Add(record);
            return [.. records];
        }
        catch (MalformedLineException)
        {
            return [];
        }
    }
}
