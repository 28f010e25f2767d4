namespace Ida;

/// <summary>Bounds on λ from one converged vector, and an estimate of the relative error of that vector's entries.</summary>
internal sealed record Enclosure(Real Lower, Real Upper, double VectorError);

/// <summary>
/// Finds the leading eigenvector on one side, and stops on the Collatz–Wielandt bounds:
/// for any positive v, min (Tv)_i/v_i ≤ λ ≤ max (Tv)_i/v_i. They hold however v was found.
/// </summary>
internal sealed unsafe class PerronIteration(
    EigenProblem problem, Workspace space, Arnoldi arnoldi, Weights weights, Action afterProduct)
    : IDisposable
{
    private const int MostProducts = 5000;

    // Arnoldi's method takes over from the power method once the ratios are within this factor of each other.
    private const double Settled = 4;

    // Below this spread a residual in double has too few digits left for another cycle.
    private const double DoubleStage = 1e-9;

    private readonly Product inDouble = Product.Create(space, weights, Precision.Double);
    private readonly Product? inExtended =
        problem.Precision == Precision.Double ? null : Product.Create(space, weights, Precision.Extended);
    private int products;

    private double Rounding => Product.Rounding(problem.Width, problem.Precision);

    public static Fin<Enclosure> Converge(
        EigenProblem problem, Workspace space, Weights weights, PerronVector v, Action afterProduct)
    {
        v.StartFrom(StartVector.For(problem.Width, problem.Rule, weights.Side));
        using var arnoldi = new Arnoldi(space);
        using var iteration = new PerronIteration(problem, space, arnoldi, weights, afterProduct);
        return iteration.Converge(v);
    }

    private Fin<Enclosure> Converge(PerronVector v)
    {
        var (precision, powerSteps, inverseGaps, spread) = (Precision.Double, 0, 1.0, double.PositiveInfinity);
        while (products < MostProducts)
        {
            var ratios = Measure(v, precision);
            if (space.Workers.Cancelled)
                return new Cancelled();
            spread = ratios.Spreading ? double.PositiveInfinity : ratios.Spread;
            if (precision == problem.Precision && spread <= 2 * Rounding)
                return Enclose(v, ratios, vectorError: (spread + Rounding) * inverseGaps);

            // Power steps give each entry its order of magnitude. They never settle a periodic matrix, hence their limit.
            var settled = 1 + ratios.Greatest < Settled * (1 + ratios.Least);
            if (!double.IsFinite(spread) || (!settled && powerSteps++ < 2 * problem.Width + 10))
            {
                v.TakeImage(precision);
                if (v.IsZero && !space.Workers.Cancelled)
                    return new Enclosure(0, 0, double.PositiveInfinity);
                continue;
            }

            var goal = Math.Max(Rounding / 2, Math.Max(1e-15 * spread, Product.Rounding(problem.Width, precision) / 2));
            var ritz = arnoldi.Cycle(v.Start, ratios.Reference.High, ratios.Greatest, goal, () => Run(inDouble));
            if (space.Workers.Cancelled)
                return new Cancelled();
            if (!Array.TrueForAll(ritz.Vector, double.IsFinite))
                break;
            v.Correct(arnoldi.Correction);
            (powerSteps, inverseGaps) = (0, spread < 0.1 ? Math.Max(inverseGaps, ritz.InverseGaps) : inverseGaps);
            precision =
                spread < DoubleStage || ritz.Vector[^1] is > -DoubleStage and < DoubleStage ? problem.Precision : precision;
        }
        return Stalled(spread);
    }

    public void Dispose()
    {
        inDouble.Dispose();
        inExtended?.Dispose();
    }

    private Fin<Enclosure> Enclose(PerronVector v, Ratios ratios, double vectorError)
    {
        var lower = ratios.Reference * Real.FromParts(1, ratios.Least - Slack(ratios));
        return (ratios.Gaps ? Lifted(v, ratios) : Fin<Ratios>.Succ(ratios)).Map(positive =>
            new Enclosure(lower, positive.Reference * Real.FromParts(1, positive.Greatest + Slack(positive)), vectorError));
    }

    // The lower bound holds for a vector with zeros, but the upper one needs a positive vector. Feed a trickle into every state,
    // v ← Tv/λ + ε, until it has spread. Entries that matter do not feel it.
    private Fin<Ratios> Lifted(PerronVector withZeros, Ratios converged)
    {
        using var v = withZeros.Copy();
        while (products < MostProducts)
        {
            v.Lift(problem.Precision, converged.Reference, 2 * PerronVector.Appreciable);
            var ratios = Measure(v, problem.Precision);
            if (space.Workers.Cancelled)
                return new Cancelled();
            if ((ratios.Reference / converged.Reference - 1).High + ratios.Greatest <= 4 * Rounding)
                return ratios;
        }
        return new NotConverged($"No upper bound on the eigenvalue at width {problem.Width} was found in {products} products: "
            + "two parts of this reducible matrix have almost the same eigenvalue. Move the weights a little.");
    }

    // Rounding, and what underflow can lose: 2⁻¹⁰⁷⁴ in each of fewer than 2ⁿ⁺⁴ operations, magnified by the later ones.
    private double Slack(Ratios ratios) => Rounding
        + Math.ScaleB(
            Matrices.Magnification(problem.Rule, problem.Width) / ratios.Reference.High, problem.Width + 4 - 1074 + 499);

    private Ratios Measure(PerronVector v, Precision precision)
    {
        v.Load(precision);
        Run(precision == Precision.Double ? inDouble : inExtended!);
        return v.Compare(precision, arnoldi.Residual);
    }

    private void Run(Product product)
    {
        product.Run();
        products++;
        afterProduct();
    }

    private NotConverged Stalled(double spread) => new(
        $"The eigenvalue at width {problem.Width} did not converge: after {products} products its bounds differ by a factor "
        + $"1 + {(Real)spread:G2}. Another eigenvalue is probably almost equal to it. Move the weights a little.");
}
