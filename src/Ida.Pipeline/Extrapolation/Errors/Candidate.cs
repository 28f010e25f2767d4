namespace Ida;

/// <summary>The last entry of one column of a table, with the error that the column itself suggests.</summary>
internal sealed record Candidate(Ladder Ladder, double Error)
{
    /// <summary>How many entries of a column are compared.</summary>
    public const int Windows = 4;

    public Rung Last => Ladder.Rungs[^1];

    /// <summary>
    /// If a column T still nears the limit as n^−p, what remains after its last entry is |T − T′|/((n/n′)^p − 1), for any
    /// earlier entry T′. The error is the largest such remainder, plus the rounding.
    /// </summary>
    public static Candidate Of(Ladder ladder, double decay)
    {
        var (rungs, samples) = (ladder.Rungs, ladder.Samples);
        var last = rungs.Length - 1;
        var (remainder, compared) = (0.0, 1);
        for (; compared < Math.Min(Windows, rungs.Length) && rungs[last - compared].Exists; compared++)
        {
            var x = decay * (ladder.Centre(last) - ladder.Centre(last - compared));
            var drift = Math.Abs((rungs[last].Limit - rungs[last - compared].Limit).High);
            remainder = Math.Max(remainder, drift / Math.Min(x + x * x / 2, 2));
        }
        if (compared < 2 || !rungs[last].Exists)
            return new(ladder, double.PositiveInfinity);
        // Few entries may agree by chance.
        var correction = Math.Abs((rungs[last].Limit - samples.Values[^1]).High);
        remainder = compared switch { 2 => Math.Max(3 * remainder, 0.3 * correction), 3 => 1.5 * remainder, _ => remainder };
        return new(ladder, remainder + Math.Max(rungs[last].Noise, samples.Errors[^1]));
    }
}
