namespace Ida;

/// <summary>Finds the fixed points of ψ in one plane. It lives for one sweep, and remembers its rows.</summary>
internal sealed class CollapseSearch
{
    // Of an interpolated density. Each further node is a whole search for λ = 1, and w keeps about 12 digits.
    private const double Tolerance = 1e-15;

    private readonly Func<int, Fin<Option<Forecast>>> forecast;
    private readonly Func<(int Width, Real W), Fin<Sample>> density;

    public CollapseSearch(TwoParameterFamily plane, Solver solver)
    {
        Row = Attempts.Remembered<Triple, Fin<CollapsePoint>>(Find);
        forecast = Attempts.Remembered((int width) => Forecast.For(width, strips => Row(strips).Map(row => row.W.Value)));
        density = Attempts.Remembered(((int Width, Real W) point) =>
            CriticalLine.Find(plane.At(point.W), point.Width, solver).Map(root => new Sample(root.Density)));
    }

    public Func<Triple, Fin<CollapsePoint>> Row { get; }

    // Below the collapse ψ falls with the width, toward its value for branched animals. Above, it rises toward 1.
    private Fin<Probe<Uncertain>> Mismatch(Triple strips, Real w) =>
        from wider in Psi(strips.Middle, strips.Wide, w)
        from narrower in Psi(strips.Narrow, strips.Middle, w)
        select new Probe<Uncertain>(w, wider - narrower, Slope: default, wider);

    private Fin<Uncertain> Psi(int width1, int width2, Real w) =>
        from rho1 in Density(width1, w)
        from rho2 in Density(width2, w)
        select 1 + Strip.Exponent(width1, rho1, width2, rho2);

    private Fin<Uncertain> Density(int width, Real w) =>
        from expected in forecast(width)
        from sample in Interpolation.At(w, expected, Tolerance, at => density((width, at)))
        select sample.Value;

    private Fin<CollapsePoint> Find(Triple strips) =>
        from expected in forecast(strips.Middle)
        from nearby in expected.Match(guess => Near(guess, strips).IfItExists(), Option<Root<Uncertain>>.None)
        from root in nearby.Match(Fin<Root<Uncertain>>.Succ, () => Scan(strips))
        from psi in root.Evaluate(wider => wider)
        from resolved in Observables.Resolved($"the collapse point of widths {strips}", root.At, psi)
        select new CollapsePoint(strips, root.At, psi);

    private Fin<Root<Uncertain>> Near(Forecast guess, Triple strips)
    {
        var reach = Real.Min(12 * Real.Abs(guess.Spacing), guess.Centre / 2);
        var search = new RootSearch(guess.Centre - reach, guess.Centre + reach, NoCollapse(strips)) { MostProbes = 12 };
        return search.From(guess.Centre, w => Mismatch(strips, w));
    }

    // Of the places where the mismatch rises through zero, as w grows by factors √2, the collapse is the steepest.
    private Fin<Root<Uncertain>> Scan(Triple strips) =>
        from scan in Enumerable.Range(-4, 17).Sweep(k => Mismatch(strips, Real.Sqrt(Real.ScaleB(1, k))).IfItExists())
        let probes = scan.Somes().ToArray()
        from rise in probes.Zip(probes.Skip(1), (below, above) => (Below: below, Above: above))
            .Where(pair => pair.Below.Miss.Value < -pair.Below.Miss.Error && pair.Above.Miss.Value > pair.Above.Miss.Error)
            .OrderBy(pair => pair.Below.Miss.Value - pair.Above.Miss.Value)
            .HeadOrNone().ToFin(NoCollapse(strips))
        let search = new RootSearch(rise.Below.At, rise.Above.At, NoCollapse(strips))
        from root in search.From((rise.Below.At + rise.Above.At) / 2, w => Mismatch(strips, w))
        select root;

    private static NoSolution NoCollapse(Triple strips) => new(
        $"ψ has no fixed point for widths {strips} between w = 1/4 and w = 64. Try wider strips, or rescale the model's w.");
}
