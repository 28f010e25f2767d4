namespace Ida;

/// <summary>Finds the fixed points of ψ in one plane. It lives for one sweep, and remembers its rows.</summary>
internal sealed class CollapseSearch
{
    // Of an interpolated density. Each further node is a whole search for λ = 1, and w keeps about 12 digits.
    private const double Tolerance = 1e-15;
    private const double CompactPsi = 0.99;
    private const int Furthest = 4096;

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

    // Narrow strips may have several roots. The collapse is the first on the way down from the compact phase, where ψ = 1.
    // It can be very sharp, so the steps shrink until ψ changes little in each.
    private Fin<Root<Uncertain>> Scan(Triple strips) => Compact(strips).Bind(above =>
    {
        for (var ratio = Real.Sqrt(2); above.At > 1.0 / Furthest;)
        {
            if (Mismatch(strips, above.At / ratio).Failed(out var below, out var failure))
                return failure.IsLocal() ? NoCollapse(strips) : failure;
            var change = Real.Abs(below.State.Value - above.State.Value);
            if (change > 0.1 && ratio > 1.0001)
            {
                ratio = Real.Sqrt(ratio);
                continue;
            }
            if (below.State.Value < CompactPsi && below.Miss.Value < -below.Miss.Error && above.Miss.Value > 0)
            {
                return new RootSearch(below.At, above.At, NoCollapse(strips))
                    .From((below.At + above.At) / 2, w => Mismatch(strips, w));
            }
            (above, ratio) = (below, change < 0.03 ? Real.Min(ratio * ratio, Real.Sqrt(2)) : ratio);
        }
        return NoCollapse(strips);
    });

    // The first of w = 1, 2, 4, … that lies in the compact phase.
    private Fin<Probe<Uncertain>> Compact(Triple strips)
    {
        for (var w = 1; w <= Furthest; w *= 2)
        {
            var failed = Mismatch(strips, w).Failed(out var probe, out var failure);
            if (failed ? !failure.IsLocal() : Real.Abs(probe.State.Value - 1) < 1 - CompactPsi)
                return failed ? failure : probe;
        }
        return NoCollapse(strips);
    }

    private static NoSolution NoCollapse(Triple strips) => new(
        $"ψ has no fixed point for widths {strips} between w = 1/{Furthest} and w = {Furthest}. "
        + "Check that the model becomes compact as w grows, and try wider strips.");
}
