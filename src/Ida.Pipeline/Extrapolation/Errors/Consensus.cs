namespace Ida;

/// <summary>One limit from many columns.</summary>
/// <param name="Limit">The limit and its error.</param>
/// <param name="Ranked">The columns, steadiest first.</param>
internal sealed record Consensus(Uncertain Limit, Candidate[] Ranked)
{
    private const double SlowDecay = 0.75;

    /// <summary>
    /// The mean of the columns' last entries with weights error^−3. Its error is the geometric mean of the two least of theirs,
    /// plus three weighted standard deviations: the spread over orders, strides, ω and methods. Null if no column can be judged.
    /// </summary>
    public static Consensus? Of(Samples samples, IEnumerable<Ladder> columns)
    {
        var ladders = columns.ToArray();
        var decay = At(ladders, 1) is { } pilot ? DecayTowards(samples, pilot.Limit.Value) : 1;
        if (At(ladders, decay) is not { Limit: var (limit, error) } consensus)
            return null;
        // Most of a slow approach lies beyond the last size. Unless they pin it down, all methods fall short of it together.
        var doubtful = decay < SlowDecay && error > 0.01 * Candidate.Distance(limit, samples.Values[^1]);
        return doubtful ? consensus with { Limit = new(limit, 2 * error) } : consensus;
    }

    /// <summary>The steadiest column of any of these methods.</summary>
    public Candidate? Steadiest(params Extrapolator[] methods) =>
        Ranked.FirstOrDefault(candidate => methods.Contains(candidate.Ladder.Method));

    private static Consensus? At(Ladder[] ladders, double decay)
    {
        var ranked = ladders.Select((ladder, i) => Candidate.Of(ladder, ladders.ElementAtOrDefault(i + 1), decay))
            .Where(candidate => double.IsFinite(candidate.Error)).OrderBy(candidate => candidate.Error).ToArray();
        if (ranked.Length == 0)
            return null;
        var (least, origin) = (Math.Max(ranked[0].Error, double.Epsilon), ranked[0].Last.Limit);
        var votes = (
            from candidate in ranked
            let share = least / Math.Max(candidate.Error, least)
            where share > 1e-6
            select (Weight: share * share * share, Offset: (candidate.Last.Limit - origin).High / least)).ToArray();
        double Mean(Func<double, double> of) => votes.Sum(vote => vote.Weight * of(vote.Offset)) / votes.Sum(vote => vote.Weight);
        var centre = Mean(offset => offset);
        var spread = Math.Sqrt(Mean(offset => (offset - centre) * (offset - centre)));
        // One column may be steady by chance.
        var steadiest = ranked.Length == 1 ? 1 : Math.Sqrt(Math.Clamp(ranked[1].Error / least, 1, 1e4));
        return new(new(origin + centre * least, least * (steadiest + 3 * spread)), ranked);
    }

    // The p with which the last terms near the limit as n^−p. No column is slower, and none is credited with more than 2.
    private static double DecayTowards(Samples samples, Real limit)
    {
        var ratio = (samples.Values[^3] - limit) / (samples.Values[^1] - limit);
        var decay = (Real.Log(ratio) / (samples.Logs[^1] - samples.Logs[^3])).High;
        return decay > 0 ? Math.Clamp(decay, 0.1, 2) : 1;
    }
}
