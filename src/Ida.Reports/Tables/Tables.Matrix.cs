using System.Globalization;

namespace Ida;

public static partial class Tables
{
    /// <summary>A matrix with a row for each earlier state and a column for each later one.</summary>
    public static Table ToTable(this Arr<Arr<Real>> entries, StateSpace states) => Square(entries, states, entry => entry);

    /// <summary>The same for entries that are polynomials in x and w.</summary>
    public static Table ToTable(this Arr<Arr<Polynomial>> entries, StateSpace states) =>
        Square(entries, states, entry => new Cell.Symbolic(entry));

    /// <summary>
    /// The non-zero entries in Matrix Market's coordinate format, with indices from 1 in the order of the states.
    /// </summary>
    public static string ToMatrixMarket(this Arr<Arr<Real>> entries)
    {
        string[] lines = [..
            from i in Enumerable.Range(0, entries.Count)
            from j in Enumerable.Range(0, entries.Count)
            where entries[i][j] != 0
            select string.Create(CultureInfo.InvariantCulture, $"{i + 1} {j + 1} {entries[i][j]}\n")];
        return "%%MatrixMarket matrix coordinate real general\n"
            + string.Create(CultureInfo.InvariantCulture, $"{entries.Count} {entries.Count} {lines.Length}\n")
            + string.Concat(lines);
    }

    /// <summary>
    /// Columns width, lambda, lambda_lower, lambda_upper and xi, which is empty unless λ is known to be below 1.
    /// </summary>
    public static Table ToTable(this IEnumerable<Eigenvalue> rows) => rows.ToTable(
        ("width", row => row.Problem.Width),
        ("lambda", row => row.Lambda),
        ("lambda_lower", row => new Cell.Bound(row.Lower, row.Upper, IsUpper: false)),
        ("lambda_upper", row => new Cell.Bound(row.Upper, row.Lower, IsUpper: true)),
        ("xi", row => row.CorrelationLength()));

    private static Table Square<T>(Arr<Arr<T>> entries, StateSpace states, Func<T, Cell> cell) => new(
        states.All.Select(state => state.ToString()).Prepend("state"),
        states.All.Zip(entries, (state, row) => row.AsEnumerable().Select(cell).Prepend(state.ToString())));
}
