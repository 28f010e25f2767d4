namespace Ida;

/// <summary>
/// Whether a sequence has a limit at all. The methods cannot tell: they give L as steadily for L + n², which it flees,
/// as for L + n^−2.
/// </summary>
internal static class Convergence
{
    // A correction n^−ω with a smaller ω than this counts as a logarithm.
    private const double SlowestOmega = 0.04;

    /// <summary>What speaks against the limit that was found; null if nothing does.</summary>
    public static Refusal? Objection(Samples samples, Consensus consensus)
    {
        var limit = consensus.Limit;
        if ((Oscillation(samples, limit) ?? Trend(samples, limit) ?? HiddenGrowth(samples, consensus)) is { } refusal)
            return refusal;
        if (samples.Errors[^1] > samples.Range / 30 && limit.Error > samples.Range / 3)
            return Refusal.TooNoisy;
        if (limit.Error < Math.Max(samples.Range, Candidate.Distance(limit.Value, samples.Values[^1]) / 2))
            return null;
        return samples.Errors[^1] > 1e-3 * samples.Range ? Refusal.TooNoisy : Refusal.Unsettled;
    }

    // Convergence needs ds/d ln n to die away. This compares it over the last two quarters of the terms, if they run one way.
    private static Refusal? Trend(Samples samples, Uncertain limit)
    {
        var (last, stride) = (samples.Count - 1, Math.Max(1, samples.Count / 4));
        var (first, middle) = (last - 2 * stride, last - stride);
        var sign = samples.Values[last] > samples.Values[first] ? 1 : -1;
        Uncertain Term(int i) => new(sign * samples.Values[i], samples.Errors[i]);
        Uncertain Slope(int from, int to) => (Term(to) - Term(from)) / (samples.Logs[to] - samples.Logs[from]);
        bool TurnsBack(int i) => Slope(i, i + 1) is var slope && slope.Value < -2 * slope.Error;
        var (before, after) = (Slope(first, middle), Slope(middle, last));
        if (Enumerable.Range(first, last - first).Any(TurnsBack) || after.Value < 2 * after.Error)
            return null;
        var fall = before * (1 - SlowestOmega * (samples.Logs[last] - samples.Logs[first]) / 2) - after;
        if (fall.Value > fall.Error / 2)
            return null;
        // Just past a turning point the slope grows too, but the terms are then heading for their limit.
        var ahead = sign * (limit.Value - samples.Values[last]).High;
        if (ahead > 2 * limit.Error)
            return null;
        if (fall.Value > -fall.Error)
            return Refusal.TooNoisy;
        return Enumerable.Range(0, first).Any(TurnsBack) && ahead > -3 * limit.Error ? Refusal.Unsettled : Refusal.Growing;
    }

    // A term that grows, behind others that still decay: a logarithm, which leaves ds/d ln n a limit other than 0, or a power.
    private static Refusal? HiddenGrowth(Samples samples, Consensus consensus)
    {
        var slopes = samples.Slopes();
        var noticeable = 0.02 * Real.Abs(slopes.Values[^1]);
        if (consensus.Steadiest(Extrapolator.Fit) is { Ladder.Rungs: [.., { Exists: true } a, { Exists: true } b, var c] } fit
            && fit.Error < 100 * consensus.Limit.Error && c.Exponents[0] is < 0 and var omega
            && Math.Abs(a.Exponents[0] - omega) + Math.Abs(b.Exponents[0] - omega) < -0.05 * omega
            && Real.Abs(omega * c.Amplitudes[0] * Real.Exp(-omega * samples.Logs[^1])) > noticeable)
        {
            return Refusal.Growing;
        }
        // Beside a logarithm no method could be as steady as this.
        if (consensus.Limit.Error < 1e-3 * noticeable)
            return null;
        return LastingPart(slopes) is { } lasting && Real.Abs(lasting) > noticeable ? Refusal.Growing : null;
    }

    private static Refusal? Oscillation(Samples samples, Uncertain limit)
    {
        var steps = samples.Steps();
        var turns = Scatter.Turns(steps.Values.Where((step, i) => Real.Abs(step) > 2 * steps.Errors[i]));
        var third = samples.Count / 3;
        double Reach(Real[] values) => values.Max(value => Candidate.Distance(value, limit.Value));
        if (turns >= 2 && Reach(samples.Values[^third..]) > 0.9 * Reach(samples.Values[..^third]))
            return turns >= 4 ? Refusal.Oscillating : Refusal.Unsettled;
        // Even and odd terms may each converge, to different limits.
        var last = steps.Thinned(1, 6).Values;
        var lasts = Scatter.Turns(last) == 5 && LastingPart(steps.Thinned(2, int.MaxValue)) / last[^1] > (Real)0.2;
        return lasts ? Refusal.Oscillating : null;
    }

    // The limit of a derived sequence, if it is beyond doubt that this is not 0.
    private static Real? LastingPart(Samples samples) =>
        samples.Count >= 4 && Consensus.Of(samples, Ladders.General(samples)) is { Limit: var limit }
        && Real.Abs(limit.Value) > 20 * limit.Error ? limit.Value : default(Real?);
}
