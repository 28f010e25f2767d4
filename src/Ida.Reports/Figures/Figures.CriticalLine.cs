namespace Ida;

public static partial class Figures
{
    private const int CurveSteps = 80;

    /// <summary>The phase diagram (the paper's Figure 2): w x_c against w, with Dhar's line and its continuation.</summary>
    /// <param name="line">The critical line.</param>
    /// <param name="ensembles">Ensembles to mark, each with its critical y. It lies where w = f(2)/f(1) and wx = y.</param>
    public static Plot ToPlot(this IEnumerable<LinePoint> line, params IEnumerable<(Ensemble Ensemble, Uncertain Y)> ensembles)
    {
        var points = line.OrderBy(point => point.W).ToList();
        var last = points.Select(point => point.W).Append(Animals.Theta).Max();
        static Cell OnDhar(Real w) => w * Dhar.Line(w);
        var plot = new Plot("w", "y_{c} = w x_{c}") { Typeset = true }
            .Curve(points, point => point.W, point => point.Y, "limit of the strips")
            .Curve(Between(Animals.Theta, last), w => w, OnDhar, "Dhar's line", CurveStyle.Line)
            .Curve(Between(2, Animals.Theta), w => w, OnDhar, "its continuation", CurveStyle.Dashed)
            .Curve([Animals.Theta], w => w, OnDhar, "collapse point", CurveStyle.Points);
        return ensembles.Aggregate(plot, (marked, mark) => marked.Curve(
            [mark.Y], y => mark.Ensemble.Family.RuleAt(y.Value).Occupied2 / y.Value, y => y,
            mark.Ensemble.Name, CurveStyle.Points));
    }

    /// <summary>The singular part x_c − x_D on logarithmic axes, with its fitted line (the paper's Figure 3).</summary>
    public static Plot ToPlot(this Crossover crossover) =>
        new Plot("w(θ) − w", "x_{c} − x_{D}") { Typeset = true, LogX = true, LogY = true }
            .Curve(crossover.Points, point => point.Distance, point => point.Singular, "limit of the strips", CurveStyle.Points)
            .Curve(
                crossover.Points,
                point => point.Distance,
                point => crossover.Line.Amplitude * Real.Pow(point.Distance, (Real)crossover.Line.Exponent),
                $"straight line of slope {(Real)crossover.Line.Exponent:F3}",
                CurveStyle.Line);

    /// <summary>The local slopes of <see cref="Crossover.Slopes"/>, and their limit 1/φ at the collapse.</summary>
    public static Plot SlopePlot(this Crossover crossover) => Slopes(crossover.Slopes, "w(θ) − w", crossover.InversePhi, "1/φ =");

    /// <summary>The density against t = x/x_c − 1 for each width, and extrapolated to infinite width.</summary>
    public static Plot ToPlot(this Gel gel) =>
        ByWidth(Logarithmic(gel, "t = x/x_{c} − 1", "ρ"), gel.Strips, point => point.Distance, point => point.Density)
            .Curve(gel.Bulk, point => point.Distance, point => point.Density, "n = ∞", CurveStyle.Points);

    /// <summary>
    /// The densities scaled with the measured exponents, which put all widths on one curve; empty without them.
    /// Scaling holds only near the critical line, so points beyond t = 0.2 are left out if there are nearer ones.
    /// </summary>
    public static Plot ScalingPlot(this Gel gel) => ByWidth(
        Logarithmic(gel, "t n^{1/ν⊥}", "ρ n^{β/ν⊥}"),
        gel.Strips.Filter(point => point.Distance < 0.2) is { IsEmpty: false } near ? near : gel.Strips,
        point => gel.Scaled(point).Match(scaled => (Cell)scaled.Distance, () => Cell.Empty),
        point => gel.Scaled(point).Match(scaled => (Cell)scaled.Density, () => Cell.Empty));

    /// <summary>The slopes d ln ρ/d ln t of the bulk density, and their limit β on the critical line.</summary>
    public static Plot SlopePlot(this Gel gel) => Slopes(gel.Slopes, "t = x/x_{c} − 1", gel.Beta, "β =") with { Title = At(gel) };

    private static string At(Gel gel) => $"w = {gel.W:G6}";

    private static Plot Logarithmic(Gel gel, string x, string y) =>
        new(x, y) { Title = At(gel), Typeset = true, LogX = true, LogY = true };

    private static Plot Slopes(Arr<LocalSlope> slopes, string distance, Estimate limit, string name) => WithLimit(
        new Plot(distance, "local slope") { Typeset = true, FromZero = true }.Curve(slopes, at => at.Distance, at => at.Slope),
        limit,
        name);

    // At most six widths, always with the widest: more could not be told apart.
    private static Plot ByWidth(Plot plot, Arr<StripDensity> strips, Func<StripDensity, Cell> x, Func<StripDensity, Cell> y)
    {
        var widths = strips.GroupBy(point => point.Width).OrderBy(width => width.Key).ToList();
        var stride = (widths.Count + 5) / 6;
        return widths.Where((_, i) => (widths.Count - 1 - i) % stride == 0)
            .Aggregate(plot, (all, width) => all.Curve(width.OrderBy(point => point.X), x, y, $"n = {width.Key}"));
    }

    private static IEnumerable<Real> Between(Real first, Real last) =>
        Enumerable.Range(0, CurveSteps + 1).Select(step => first + (last - first) * step / CurveSteps);
}
