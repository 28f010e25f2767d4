namespace Ida;

/// <summary>Stage 2: states → matrix. The matrix is applied to vectors without being stored.</summary>
public static class Matrices
{
    // With vectors scaled to at most 1, these keep every product, and the low word of every Real, clear of a double's limits.
    private const double LargestRowSum = 1e290;
    private const double SmallestEigenvalue = 1e-100;

    /// <summary>
    /// The transfer matrix of a rule. It fails if a factor is negative or not finite, or its products leave a double's range.
    /// </summary>
    public static Fin<TransferMatrix> Matrix(this StateSpace states, Rule rule) =>
        Check(rule, states.Width).Map(_ => new TransferMatrix(states, rule));

    /// <summary>(Tv)(C) = Σ_C′ T(C → C′) v(C′) over all non-empty rows C′, in extended precision.</summary>
    public static Fin<Arr<Real>> Apply(this TransferMatrix matrix, IEnumerable<Real> vector, SolverOptions? options = null) =>
        Apply(matrix, Side.Right, [.. vector], options ?? new SolverOptions());

    /// <summary>
    /// (vT)(C′) = Σ_C v(C) T(C → C′) over all non-empty rows C, in extended precision.
    /// It is the transpose under the scalar product that weights each state by its size.
    /// </summary>
    public static Fin<Arr<Real>> ApplyTransposed(
        this TransferMatrix matrix, IEnumerable<Real> vector, SolverOptions? options = null) =>
        Apply(matrix, Side.Left, [.. vector], options ?? new SolverOptions());

    /// <summary>max(1, f(k, empty) + f(k, occupied))ⁿ: the most by which a product can magnify anything.</summary>
    internal static double Magnification(Rule rule, int width) =>
        Real.Pow(Real.Max(1, Real.Max(rule.Empty1 + rule.Occupied1, rule.Empty2 + rule.Occupied2)), width).High;

    internal static Fin<Rule> Check(Rule rule, int width)
    {
        Real[] factors = [rule.Empty1, rule.Empty2, rule.Occupied1, rule.Occupied2];
        if (!Array.TrueForAll(factors, f => f >= 0 && Real.IsFinite(f)))
            return new BadInput(
                $"The weights give the factors {Listed(factors)}. Choose weights that make each finite and not negative.");
        if (!(Magnification(rule, width) <= LargestRowSum))
            return new BadInput($"The factors {Listed(factors)} overflow on a strip of width {width}. Choose smaller weights.");
        // A lone site and the full row can follow themselves, so the weights of those steps bound λ from below.
        var least = Real.Max(width == 1 ? 0 : 2 * rule.Empty1 * rule.Occupied1, Real.Pow(rule.Occupied2, width));
        var vanishes = rule.Occupied2 == 0 && (width == 1 || rule.Empty1 == 0 || rule.Occupied1 == 0);
        return least < SmallestEigenvalue && !vanishes
            ? new BadInput($"The factors {Listed(factors)} underflow on a strip of width {width}. Choose larger weights.")
            : rule;
    }

    private static string Listed(Real[] factors) => string.Join(", ", factors.Select(f => f.ToString("G6")));

    private static Fin<Arr<Real>> Apply(TransferMatrix matrix, Side side, Real[] vector, SolverOptions options)
    {
        var (states, n) = (matrix.States, matrix.States.Width);
        if (vector.Length != states.Count || !Array.TrueForAll(vector, Real.IsFinite))
            return new BadInput($"A vector at width {n} needs {states.Count} finite entries, and this has {vector.Length}.");
        return Footprint.Check(n, width => Footprint.OfProduct(width, options.Threads), options).Bind<Arr<Real>>(_ =>
        {
            using var space =
                new Workspace(states, Product.EntryBytes(Precision.Extended, false), Workers.For(n, options), Tiling.For(n));
            using var product = Product.Create(space, new Weights(space.Tiling, matrix.Rule, side), Precision.Extended);
            vector.CopyTo(space.Input.Span);
            product.Run();
            var result = space.Output.Span.ToArray();
            return space.Workers.Cancelled ? new Cancelled()
                : !Array.TrueForAll(result, Real.IsFinite) ? new BadInput("The product overflows. Scale the vector down.")
                : new Arr<Real>(result);
        });
    }
}
