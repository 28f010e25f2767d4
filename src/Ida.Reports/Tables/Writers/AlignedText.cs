using System.Text;

namespace Ida;

/// <summary>Columns for people: text to the left, integers to the right, decimal points under each other.</summary>
internal sealed class AlignedText : TableWriter
{
    private const int Gap = 2;

    private readonly Layout[] layouts;

    /// <summary>Fits the columns to the sample. With room left, later numbers of any size fit as well.</summary>
    public AlignedText(Table sample, bool leaveRoom, Table? foreseen)
    {
        layouts = new Layout[sample.Columns.Count];
        for (var i = 0; i < layouts.Length; i++)
        {
            var (column, before, after, integers) = (sample.Columns[i], 0, 0, sample.Rows.Count > 0);
            var toCome =
                foreseen is not null && foreseen.Columns.Exists(other => other.Name == column.Name) ? foreseen[column.Name] : [];
            foreach (var cell in sample.Rows.AsEnumerable().Select(row => row[i]).Concat(toCome))
            {
                var text = Shown(cell, column);
                var lead = Lead(cell, text);
                var room =
                    leaveRoom && cell is not (Cell.Text or Cell.Symbolic or Cell.Whole or Cell.Exact) ? column.Digits + 4 : 0;
                (before, after) = (Math.Max(before, lead), Math.Max(after, Math.Max(text.Length - lead, room)));
                integers &= cell is Cell.Whole || (cell == Cell.Empty && !leaveRoom);
            }
            var width = Math.Max(before + after, column.Name.Length);
            layouts[i] = new(width, integers ? width : before, integers);
        }
    }

    protected override string Head(Table table) => (table.Title == "" ? "" : OneLine(table.Title) + "\n\n")
        + Line(i => OneLine(table.Columns[i].Name).PadLeft(layouts[i].Integers ? layouts[i].Width : 0));

    protected override string Row(Arr<Column> columns, Arr<Cell> row, int index) => Line(i =>
    {
        var text = Shown(row[i], columns[i]);
        return row[i] is Cell.Text or Cell.Symbolic
            ? text
            : new string(' ', Math.Max(0, layouts[i].BeforePoint - Lead(row[i], text))) + text;
    });

    protected override string Foot(Table table) =>
        table.Notes.IsEmpty ? "" : "\n" + string.Concat(table.Notes.Map(note => OneLine(note) + "\n").AsEnumerable());

    private static string Shown(Cell cell, Column column) => OneLine(CellText.Rounded(cell, column.Digits));

    // The characters before the decimal point.
    private static int Lead(Cell cell, string text) =>
        cell is Cell.Text or Cell.Symbolic ? 0 : text.AsSpan().IndexOfAny(".(e") is >= 0 and var point ? point : text.Length;

    private string Line(Func<int, string> entry)
    {
        var (line, start) = (new StringBuilder(), 0);
        for (var i = 0; i < layouts.Length; start += layouts[i++].Width + Gap)
            line.Append(' ', Math.Max(start - line.Length, i == 0 ? 0 : 1)).Append(entry(i));
        return line.ToString().TrimEnd() + "\n";
    }

    private readonly record struct Layout(int Width, int BeforePoint, bool Integers);
}
