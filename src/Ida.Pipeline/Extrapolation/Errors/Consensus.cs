namespace Ida;

/// <summary>One limit from many columns, each weighted by its own error.</summary>
/// <param name="Limit">The limit and its error.</param>
/// <param name="Ranked">The columns, steadiest first.</param>
/// <param name="Decay">The power p of n^−p with which they were taken to near the limit.</param>
internal sealed record Consensus(Uncertain Limit, Candidate[] Ranked, double Decay)
{
    /// <summary>The consensus, if any column has two entries to compare.</summary>
    public static Consensus? Of(Samples samples, Ladder[] ladders) =>
        At(ladders, 1) is { } pilot ? At(ladders, DecayTowards(samples, pilot.Limit.Value)) : null;

    private static Consensus? At(Ladder[] ladders, double decay)
    {
        var ranked = ladders.Select(ladder => Candidate.Of(ladder, decay))
            .Where(candidate => double.IsFinite(candidate.Error)).OrderBy(candidate => candidate.Error).ToArray();
        if (ranked.Length == 0)
            return null;
        var (least, origin) = (Math.Max(ranked[0].Error, 1e-300), ranked[0].Last.Limit);
        var weights = ranked.Select(candidate => least / Math.Max(candidate.Error, least)).Select(w => w * w * w).ToArray();
        double Mean(Func<Candidate, double> of) => ranked.Select((candidate, i) => weights[i] * of(candidate)).Sum() / weights.Sum();
        var limit = origin + Mean(candidate => (candidate.Last.Limit - origin).High);
        var error = Mean(candidate => candidate.Error + Math.Abs((candidate.Last.Limit - limit).High));
        return new(new(limit, error), ranked, decay);
    }

    private static double DecayTowards(Samples samples, Real limit)
    {
        var ratio = (samples.Values[^3] - limit) / (samples.Values[^1] - limit);
        var decay = (Real.Log(ratio) / (samples.Logs[^1] - samples.Logs[^3])).High;
        return decay > 0 ? Math.Clamp(decay, 0.1, 2) : 1;
    }
}
