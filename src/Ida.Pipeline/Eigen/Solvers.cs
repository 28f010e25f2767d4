using System.Collections.Concurrent;

namespace Ida;

/// <summary>Makes a <see cref="Solver"/>, and wraps one in another.</summary>
public static class Solvers
{
    /// <summary>Ida's solver, on all processors. It remembers nothing.</summary>
    public static Solver Default { get; } = Create(new SolverOptions());

    /// <summary>Ida's solver: enumerate the states, build the matrix, find the leading eigenvalue.</summary>
    public static Solver Create(SolverOptions options) => problem => Eigensolver.Eigenvalue(problem, options);

    /// <summary>
    /// A solver that solves no problem twice, also when several threads ask at once. Failures are not remembered.
    /// </summary>
    public static Solver Cached(this Solver solver)
    {
        var known = new ConcurrentDictionary<EigenProblem, Lazy<Fin<Eigenvalue>>>();
        return problem =>
        {
            var result = known.GetOrAdd(problem, _ => new(() => solver(problem))).Value;
            if (result.IsFail)
                known.TryRemove(problem, out _);
            return result;
        };
    }

    /// <summary>
    /// A solver that uses one precision, whatever an analysis asks for. Apply it last, outside any cache or store,
    /// so that they see the problem that is really solved.
    /// </summary>
    public static Solver InPrecision(this Solver solver, Precision precision) =>
        problem => solver(problem with { Precision = precision });

    /// <summary>The solver that one analysis uses for all its rows.</summary>
    internal static Solver Shared(Solver? solver) => (solver ?? Default).Cached();

    /// <summary>
    /// The same, once the widths are known to be possible. Only the default solver's memory can be checked in advance.
    /// </summary>
    internal static Fin<Solver> For(Widths widths, Solver? solver) =>
        from valid in widths.Checked()
        let widest = new EigenProblem(widths.Max(), new Rule(1, 1, 1, 1), Precision.Extended, Derivatives: true)
        from fits in solver is null ? new SolverOptions().Fits(widest) : widest
        select Shared(solver);
}
