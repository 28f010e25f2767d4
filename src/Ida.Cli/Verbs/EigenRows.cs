namespace Ida;

/// <summary>The rows of ida eigen.</summary>
/// <param name="derivatives">Whether they have the derivatives and the density.</param>
/// <param name="count">How many eigenvalues each strip gives, or 0 for the leading one alone.</param>
/// <param name="precision">None for auto: a row that double cannot give to the digits shown is solved again in extended.</param>
/// <param name="options">For the eigenvalues past the first, which no solver gives.</param>
internal sealed class EigenRows(bool derivatives, int count, Option<Precision> precision, SolverOptions options)
{
    private const int LambdaDigits = 12;
    private const int DerivedDigits = 8;

    public EigenProblem Problem(Point point, int width) =>
        new(width, Animals.Rule(point.X, point.W, point.U), Precision.Double, derivatives);

    public Fin<Row> Solve(Point point, int width, Solver solver) =>
        from first in solver(Problem(point, width))
        from value in precision.IsNone && !Suffices(new(point, first, default))
            ? solver(first.Problem with { Precision = Precision.Extended })
            : first
        from modes in count == 0 ? Arr<Mode>.Empty : Spectrum(first.Problem)
        select new Row(point, value, modes);

    public Table Tabulate(IEnumerable<Row> rows)
    {
        var table = rows.Select(row => row.Value).ToTable();
        if (derivatives)
        {
            table = table.Beside(rows.ToTable(
                ("dlambda_dx", row => row.ByX), ("dlambda_dw", row => row.ByW), ("density", row => row.Density)));
        }
        if (count > 0)
            table = WithModes([.. rows], table);
        return precision.Match(
            chosen => table.WithDigits(chosen == Precision.Double ? 16 : 30),
            () => table.WithDigits(DerivedDigits)
                .WithDigits(LambdaDigits, "lambda").WithDigits(15, "lambda_lower", "lambda_upper"));
    }

    // What is known of the leading eigenvalue alone stands in its row, and is empty in the others.
    private static Table WithModes(Row[] rows, Table leading)
    {
        var modes = rows.SelectMany(
            row => row.Modes.Map(mode => mode.Index > 1 ? mode : mode with { Real = row.Value.Lambda }).AsEnumerable());
        var extras = new Table(
            leading.Columns.AsEnumerable().Skip(2).Select(column => column.Name),
            rows.Index().SelectMany(row => row.Item.Modes.AsEnumerable().Select(
                mode => leading.Rows[row.Index].AsEnumerable().Skip(2).Select(cell => mode.Index > 1 ? Cell.Empty : cell))));
        return modes.ToTable().Beside(extras);
    }

    private static bool Holds(Uncertain number, int digits) => number.Error * Math.Pow(10, digits) <= Real.Abs(number.Value);

    private bool Suffices(Row row) => Holds(row.Value.Lambda, LambdaDigits)
        && (row.Value.Lower >= 1 || row.Value.CorrelationLength().Exists(xi => !IsRough(xi)))
        && !(derivatives && Array.Exists([row.ByX, row.ByW, row.Density], result => result.Exists(IsRough)));

    private static bool IsRough(Uncertain derived) => !Holds(derived, DerivedDigits);

    private Fin<Arr<Mode>> Spectrum(EigenProblem problem) => States.Enumerate(problem.Width, options)
        .Bind(states => states.Matrix(problem.Rule))
        .Bind(matrix => matrix.Spectrum(count, options));

    public sealed record Point(Real X, Real W, Real U);

    public sealed record Row(Point Point, Eigenvalue Value, Arr<Mode> Modes)
    {
        public Fin<Uncertain> ByX => Value.Derivative(x => Animals.Rule(x, Point.W, Point.U), Point.X);

        public Fin<Uncertain> ByW => Value.Derivative(w => Animals.Rule(Point.X, w, Point.U), Point.W);

        public Fin<Uncertain> Density => Value.Density();
    }
}
