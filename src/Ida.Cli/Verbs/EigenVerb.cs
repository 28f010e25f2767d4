namespace Ida;

internal static class EigenVerb
{
    // What text shows under --precision auto: a row that double cannot give to these digits is solved again in extended.
    private const int LambdaDigits = 12;
    private const int DerivedDigits = 8;

    private static readonly Flag Derivatives = new("--derivatives", "", "Also ∂λ/∂x, ∂λ/∂w and the density.");

    public static Verb Make() => new("The leading eigenvalue with its enclosure, and the correlation length.", MakePlan)
    {
        Own = [Flags.Widths, Flags.X with { Required = true }, Flags.W, Flags.U, Derivatives],
        Examples = ["--widths 3..16 --x 0.3 --w 1", "--widths 12 --x 3/196 --w 8 --derivatives --precision extended", "--widths 12 --x 0.1..0.3:0.05"],
    };

    private static Fin<Plan> MakePlan(Request request) =>
        from widths in request.Widths()
        from xs in request.Weights(Flags.X, zeroAllowed: true)
        from others in AnimalCases.Of(request, alwaysShowW: true, zeroAllowed: true)
        from few in AnimalCases.Few((long)xs.Count * others.Length)
        from precision in request.Precision()
        let cases = others.SelectMany(_ => xs.AsEnumerable(), (other, x) => new Case<Point>(
            new(x, other.Model.W, other.Model.U, request.Has(Derivatives)), [("x", x), .. other.Labels]))
        select Sweep
            .Of(cases, widths, (point, width, solver) => Solve(point, width, solver, precision.IsNone), rows => Tabulate(rows, request, precision))
            .ToPlan("", (point, width) => point.Problem(width), solves: 1, (_, rows) => LimitLines.Of(Tabulate(rows, request, precision), "lambda"));

    private static Fin<Row> Solve(Point point, int width, Solver solver, bool auto) => solver(point.Problem(width))
        .Bind(rough => auto && !Suffices(new(point, rough)) ? solver(rough.Problem with { Precision = Precision.Extended }) : rough)
        .Map(eigenvalue => new Row(point, eigenvalue));

    private static bool Suffices(Row row) =>
        Holds(row.Value.Lambda, LambdaDigits)
        && (row.Value.Lower >= 1 || row.Value.CorrelationLength().Exists(xi => Holds(xi, DerivedDigits)))
        && (!row.Point.Derivatives || new[] { row.ByX, row.ByW, row.Value.Density() }.All(result => !result.Exists(number => !Holds(number, DerivedDigits))));

    private static bool Holds(Uncertain number, int digits) => number.Error * Real.Pow(10, digits) <= Real.Abs(number.Value);

    private static Table Tabulate(IEnumerable<Row> rows, Request request, Option<Precision> precision)
    {
        var table = rows.Select(row => row.Value).ToTable();
        if (request.Has(Derivatives))
            table = table.Beside(rows.ToTable(("dlambda_dx", row => row.ByX), ("dlambda_dw", row => row.ByW), ("density", row => row.Value.Density())));
        return precision.Match(
            chosen => table.WithDigits(chosen == Precision.Double ? 16 : 30),
            () => table.WithDigits(DerivedDigits).WithDigits(LambdaDigits, "lambda").WithDigits(LambdaDigits + 3, "lambda_lower", "lambda_upper"));
    }

    private sealed record Point(Real X, Real W, Real U, bool Derivatives)
    {
        public EigenProblem Problem(int width) => new(width, Animals.Rule(X, W, U), Precision.Double, Derivatives);
    }

    private sealed record Row(Point Point, Eigenvalue Value)
    {
        public Fin<Uncertain> ByX => Value.Derivative(x => Animals.Rule(x, Point.W, Point.U), Point.X);

        public Fin<Uncertain> ByW => Value.Derivative(w => Animals.Rule(Point.X, w, Point.U), Point.W);
    }
}
