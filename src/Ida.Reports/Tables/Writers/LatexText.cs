using System.Text.RegularExpressions;

namespace Ida;

/// <summary>A tabular environment in plain LaTeX, with the digits of the text form.</summary>
internal sealed partial class LatexText : TableWriter
{
    protected override string Head(Table table)
    {
        var alignment =
            table.Columns.AsEnumerable().Select((_, i) => table.Rows is [var row, ..] && row[i] is Cell.Whole ? 'r' : 'l');
        return (table.Title == "" ? "" : Comment(table.Title))
            + $"\\begin{{tabular}}{{{string.Concat(alignment)}}}\n\\hline\n"
            + Line(table.Columns.Map(column => Escaped(column.Name))) + "\\hline\n";
    }

    protected override string Row(Arr<Column> columns, Arr<Cell> row, int index) =>
        Line(columns.AsEnumerable().Zip(row, Entry));

    protected override string Foot(Table table) =>
        "\\hline\n\\end{tabular}\n" + string.Concat(table.Notes.Map(Comment).AsEnumerable());

    private static string Line(IEnumerable<string> entries) => string.Join(" & ", entries) + " \\\\\n";

    private static string Comment(string text) => $"% {OneLine(text)}\n";

    private static string Entry(Column column, Cell cell) => cell switch
    {
        Cell.Text text => Escaped(text.Value),
        Cell.Symbolic symbolic => $"${Power().Replace(symbolic.Value.ToString(), "^{$1}").Replace('*', ' ')}$",
        _ => CellText.Rounded(cell, column.Digits).Split('e') switch
        {
            [var mantissa, var exponent] => $"${mantissa} \\times 10^{{{exponent}}}$",
            [""] => "",
            var plain => $"${plain[0]}$",
        },
    };

    [GeneratedRegex(@"\^(\d+)")]
    private static partial Regex Power();

    private static string Escaped(string text) => string.Concat(OneLine(text).Select(c => c switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $"\\{c}",
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        // At the start of a row, these two would be read as options of the line break before it.
        '[' or '*' => $"{{{c}}}",
        _ => c.ToString(),
    }));
}
