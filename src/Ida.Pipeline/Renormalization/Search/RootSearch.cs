using LanguageExt.Common;

namespace Ida;

/// <summary>An equation F(t) = 0 at one trial value: F, its slope if known, and what was computed on the way.</summary>
internal sealed record Probe<T>(Real At, Uncertain Miss, Option<Real> Slope, T State);

/// <summary>A root, the last probe on the way to it, and another close by.</summary>
internal sealed record Root<T>(Uncertain At, Probe<T> Last, Probe<T> Neighbour)
{
    /// <summary>A quantity q at the root. Its error gains |dq/dt| δt, as the last probe may miss the root by δt.</summary>
    public Fin<Uncertain> Evaluate(Func<T, Fin<Uncertain>> quantity) =>
        from here in quantity(Last.State)
        from there in quantity(Neighbour.State)
        let slope = Real.Abs((here.Value - there.Value) / (Last.At - Neighbour.At))
        select here with { Error = here.Error + (slope * (Real.Abs(At.Value - Last.At) + At.Error)).High };
}

/// <summary>
/// Finds where F rises through zero between two values: by Newton's method, or the secant's where F has no slope,
/// with a bisection in place of any step that leaves the interval. It works in extended precision and knows F's own error.
/// </summary>
/// <param name="Below">A value below the root.</param>
/// <param name="Above">A value above it, or infinity.</param>
/// <param name="NotFound">The failure to give if the probes run out.</param>
internal sealed record RootSearch(Real Below, Real Above, Failure NotFound)
{
    /// <summary>The search ends at a step this small, relative to t, or at one that is lost in F's error.</summary>
    public double Tolerance { get; init; } = 1e-24;

    public int MostProbes { get; init; } = 100;

    /// <summary>Which failures of F mean only that t lies above the root.</summary>
    public Func<Error, bool> MeansAbove { get; init; } = _ => false;

    public Fin<Root<T>> From<T>(Real guess, Func<Real, Fin<Probe<T>>> probe)
    {
        var (t, below, above, slope) = (guess, Below, Above, (Real)double.NaN);
        Probe<T>? previous = null;
        for (var count = 0; count < MostProbes; count++)
        {
            if (probe(t).Failed(out var now, out var failure))
            {
                if (!MeansAbove(failure))
                    return failure;
                (above, t) = (t, (below + t) / 2);
                continue;
            }
            slope = now.Slope.IfNone(() => Secant(previous, now).IfNone(slope));
            var (step, noise) = (now.Miss.Value / slope, (now.Miss.Error / slope).High);
            if (slope > 0 && Real.Abs(step) <= Math.Max(noise, Tolerance * Math.Abs(t.High)))
                return (previous ?? probe(t - 64 * (Real.Abs(step) + noise)))
                    .Map(neighbour => Finish(now, neighbour, step, noise));

            if (Real.Abs(now.Miss.Value) > now.Miss.Error)
                (below, above) = now.Miss.Value > 0 ? (below, t) : (t, above);
            var bisection = Real.IsFinite(above) ? (below + above) / 2 : 4 * t;
            t = slope > 0 && below < t - step && t - step < above ? t - step
                : previous is null && now.Slope.IsNone ? t + (bisection - t) / 1024
                : bisection;
            previous = now;
        }
        return NotFound;
    }

    // Convergence is faster than linear, so what the last step leaves is less than that step times its ratio to the one before.
    private static Root<T> Finish<T>(Probe<T> last, Probe<T> neighbour, Real step, double noise)
    {
        var left = Real.Abs(step) * Real.Min(1, Real.Abs(step / (last.At - neighbour.At)));
        return new((Uncertain)last.At - new Uncertain(step, noise + left.High), last, neighbour);
    }

    private static Option<Real> Secant<T>(Probe<T>? previous, Probe<T> now) =>
        previous is not null && now.Miss - previous.Miss is var rise && Real.Abs(rise.Value) > 100 * rise.Error
            ? rise.Value / (now.At - previous.At)
            : Option<Real>.None;
}
