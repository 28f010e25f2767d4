namespace Ida;

/// <summary>The critical line just below the collapse point: the paper's Figure 3.</summary>
public static class CrossoverAnalysis
{
    // A singular part with a larger relative error than this is left out.
    private const double LargestError = 0.3;

    /// <summary>Values of w(θ) − w from 1.8 down to 0.18, each 0.85 times the one before.</summary>
    public static Arr<Real> DefaultDistances { get; } = new(Enumerable.Range(0, 15).Select(k => (Real)1.8m * Real.Pow(0.85m, k)));

    /// <summary>
    /// x_c − x_D ≃ C (w(θ) − w)^(1/φ), with x_c extrapolated from the strips and w(θ) = <see cref="Animals.Theta"/> as an input.
    /// The exponent is the limit of the local slopes of 1 − x_D/x_c against p_c − p, where p = (w − 2)/(w − 1). These are the
    /// same quantities up to smooth factors, which vary much less than those of the plain plot.
    /// </summary>
    public static Fin<Crossover> Crossover(this Widths widths, IEnumerable<Real>? distances = null, Solver? solver = null) =>
        from shared in PhaseBoundary.SolverFor(widths, solver)
        from valid in LocalSlopes.Distances(distances ?? DefaultDistances, Animals.Theta - 2, "w(θ) − w")
        from line in valid.Sweep(distance => PhaseBoundary.Point(widths, Animals.Theta - distance, shared))
        let points = new Arr<CrossoverPoint>(line.Zip(valid, Singular).Where(IsResolved))
        from straight in StraightLine(points)
        let slopes = LocalSlopes.Of(points.AsEnumerable().Select(InPercolationTerms))
        from exponent in LocalSlopes.Limit(slopes)
        select new Crossover(points, straight, slopes, exponent);

    private static CrossoverPoint Singular(LinePoint point, Real distance) =>
        new(point.W, distance, point.X.Limit, point.X.Limit - Dhar.Line(point.W));

    private static bool IsResolved(CrossoverPoint point) => point.Singular.Error < LargestError * point.Singular.Value;

    private static (Real, Uncertain, Uncertain) InPercolationTerms(CrossoverPoint point) =>
        (point.Distance, Animals.JensenThreshold - Dhar.BondProbability(point.W).OrThrow(), point.Singular / point.X.Value);

    // Least squares on the logarithms of the nearer half of the points.
    private static Fin<PowerLaw> StraightLine(Arr<CrossoverPoint> points)
    {
        if (points.Count < 2)
            return new NoSolution(
                "The strips resolve x_c − x_D at fewer than two distances. Use wider strips, or larger distances.");
        var logs = points.AsEnumerable().TakeLast(Math.Max(2, points.Count / 2))
            .Select(point => (X: Real.Log(point.Distance).High, Y: Real.Log(point.Singular.Value).High)).ToArray();
        var (x, y) = (logs.Average(log => log.X), logs.Average(log => log.Y));
        var slope = logs.Sum(log => (log.X - x) * (log.Y - y)) / logs.Sum(log => (log.X - x) * (log.X - x));
        return new PowerLaw(Real.Exp(y - slope * x).High, slope);
    }
}
