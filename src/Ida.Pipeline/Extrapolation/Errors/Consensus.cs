namespace Ida;

/// <summary>One limit from many columns.</summary>
/// <param name="Limit">The limit and its error.</param>
/// <param name="Ranked">The columns, steadiest first.</param>
internal sealed record Consensus(Uncertain Limit, Candidate[] Ranked)
{
    private const double SlowDecay = 0.75;

    /// <summary>
    /// The mean of the columns' last entries with weights error^−3. Its error is about the least of theirs,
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
        // One column may be steady by chance, so its error is moved a quarter of the way to the next, on a logarithmic scale.
        var steadiest = ranked.Length == 1 ? 1 : Math.Sqrt(Math.Sqrt(Math.Clamp(ranked[1].Error / least, 1, 1e6)));
        return new(new(origin + centre * least, least * (steadiest + 3 * spread)), ranked);
    }

    // The p with which the last third of the terms nears the limit as n^−p. No column is slower. A fast power may hide a
    // slower one, so more than 2 is believed only of what looks exponential: an oscillation, or a p above 6.
    private static double DecayTowards(Samples samples, Real limit)
    {
        var (late, early) = (samples.Count - 2, Math.Max(0, samples.Count - 2 - Math.Max(2, samples.Count / 3)));
        // The farther of two terms, since one may happen to lie near the limit.
        double Reach(int i) => samples.Values[i..(i + 2)].Max(value => Candidate.Distance(value, limit));
        var decay = (Real.Log(Reach(early) / Reach(late)) / (samples.Logs[late] - samples.Logs[early])).High;
        var exponential = decay > 6 || Scatter.Turns(samples.Values.Select(value => value - limit)) > 2;
        return decay > 0 ? Math.Clamp(decay, 0.1, exponential ? 8 : 2) : 1;
    }
}
