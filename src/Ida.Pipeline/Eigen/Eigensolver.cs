namespace Ida;

/// <summary>Stage 3: matrix → eigenpair.</summary>
public static class Eigensolver
{
    /// <summary>
    /// The leading eigenvalue with a rigorous enclosure, both its vectors, and its derivatives.
    /// For the eigenvalue alone, a <see cref="Solver"/> from <see cref="Solvers"/> does less than half the work.
    /// </summary>
    public static Fin<Eigenpair> Solve(
        this TransferMatrix matrix, Precision precision = Precision.Double, SolverOptions? options = null)
    {
        options ??= new SolverOptions();
        var problem = new EigenProblem(matrix.States.Width, matrix.Rule, precision, Derivatives: true);
        return options.Fits(problem).Bind(_ => Run(problem, matrix.States, options, keepVectors: true));
    }

    internal static Fin<Eigenvalue> Eigenvalue(EigenProblem problem, SolverOptions options) =>
        from fits in options.Fits(problem)
        from states in States.Enumerate(problem.Width, options)
        from pair in Run(problem, states, options, keepVectors: false)
        select pair.Value;

    private static Fin<Eigenpair> Run(EigenProblem problem, StateSpace states, SolverOptions options, bool keepVectors)
    {
        var (n, products) = (problem.Width, 0);
        var expectedProducts = (2.0 * n + 2) * (problem.Precision == Precision.Double ? 1 : 2) * (problem.Derivatives ? 2 : 1);
        using var space = new Workspace(
            states, Product.EntryBytes(problem.Precision, problem.Derivatives), Workers.For(n, options), Tiling.For(n));
        using var right = new PerronVector(space);
        using var left = problem.Derivatives ? new PerronVector(space) : null;
        var weights = new Weights(space.Tiling, problem.Rule, Side.Right);

        var result =
            from bounds in PerronIteration.Converge(problem, space, weights, right, AfterProduct)
            from counts in left is null || bounds.Upper == 0
                ? Fin<Option<FactorCounts>>.Succ(default)
                : PerronIteration.Converge(problem, space, new Weights(space.Tiling, problem.Rule, Side.Left), left, AfterProduct)
                    .Bind(other => FactorCounting.Count(space, weights, problem.Precision, left, right, bounds, other))
                    .Map(Option<FactorCounts>.Some)
            select new Eigenpair(new(problem, bounds.Lower, bounds.Upper, counts, products), Kept(right), Kept(left));
        if (result.IsSucc)
            options.Progress?.Report(new(problem, 1));
        return result;

        void AfterProduct()
        {
            products++;
            options.Progress?.Report(new(problem, Math.Min(products / expectedProducts, 0.99)));
        }

        Arr<Real> Kept(PerronVector? vector) => keepVectors && vector is not null ? new(vector.Entries.ToArray()) : default;
    }
}
