namespace Ida;

/// <summary>
/// Where a row's fixed point is expected, judging by the rows of narrower strips. It only saves solves: it starts the search,
/// and places the values of the parameter at which a strip is solved. It depends on the model and the width alone,
/// so a row has the same digits whether it is computed by itself, in a sweep, or in a shard.
/// </summary>
/// <param name="Centre">The expected fixed point.</param>
/// <param name="Spacing">The expected distance to the fixed points of the neighbouring rows.</param>
internal sealed record Forecast(Real Centre, Real Spacing)
{
    private const int NarrowestRow = 3;

    /// <summary>
    /// The values at which to solve a strip so as to interpolate at t, best first. There are none if t is far off.
    /// </summary>
    public IEnumerable<Real> NodesFor(Real t) => Real.Abs(t - Centre) < 8 * Real.Abs(Spacing)
        ? Arr.create(0, 1, -1, 2, -2, 3, -3, 4).Map(k => Centre + k * Spacing)
        : [];

    /// <summary>From three earlier rows. For a wide strip they lie further back, so that they cost little beside it.</summary>
    public static Fin<Option<Forecast>> For(int width, Func<Triple, Fin<Real>> fixedPoint)
    {
        var lag = width <= 16 ? 2 : 4;
        return width - lag - 2 < NarrowestRow
            ? Option<Forecast>.None
            : Enumerable.Range(width - lag - 2, 3)
                .Sweep(row => fixedPoint(Triple.Around(row)))
                .Map(t => Continuing(t[0], t[1], t[2], lag))
                .IfItExists();
    }

    /// <summary>Continues a sequence a, b, c by some steps, each shrinking by the ratio (c − b)/(b − a).</summary>
    public static Forecast Continuing(Real a, Real b, Real c, int steps)
    {
        var ratio = b == a ? 0 : Real.Min(1, Real.Max(0, (c - b) / (b - a)));
        var ahead = Enumerable.Range(1, steps).Aggregate(Real.Zero, (sum, k) => sum + Real.Pow(ratio, k));
        return new(c + (c - b) * ahead, (c - b) * Real.Pow(Real.Max(ratio, 0.5), steps));
    }
}
