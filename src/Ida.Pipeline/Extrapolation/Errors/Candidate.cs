namespace Ida;

/// <summary>The last entry of one column of a table, with the error that the table itself suggests.</summary>
internal sealed record Candidate(Ladder Ladder, double Error)
{
    /// <summary>How many entries of a column are compared.</summary>
    public const int Windows = 4;

    public Rung Last => Ladder.Rungs[^1];

    /// <summary>
    /// The error is distrust × (drift + 3 × the step to the next order) + rounding. The factors here and in
    /// <see cref="Consensus"/> are calibrated on sequences whose limit is known: see docs/extrapolation.md.
    /// </summary>
    /// <param name="ladder">The column.</param>
    /// <param name="next">The column after it, which may belong to another table.</param>
    /// <param name="decay">The p of <see cref="Drift"/>.</param>
    public static Candidate Of(Ladder ladder, Ladder? next, double decay)
    {
        var (last, samples) = (ladder.Rungs[^1], ladder.Samples);
        if (ladder.Method == Extrapolator.LeastSquares)
            return new(ladder, 0.8 * last.Noise + samples.Errors.Min());
        var compared = ladder.Rungs.TakeLast(Windows).Reverse().TakeWhile(rung => rung.Exists).Count();
        if (compared < 2)
            return new(ladder, double.PositiveInfinity);
        var step = next is { Rungs: [.., { Exists: true } higher] } && next.Follows(ladder)
            ? Math.Max(0, Distance(higher.Limit, last.Limit) - higher.Noise)
            : 0;
        var systematic = Distrust(ladder) * (Drift(ladder, compared, decay) + 3 * step);
        // Few entries may agree by chance. Two alone vouch for no more than most of the correction that they make.
        systematic = compared switch
        {
            2 => 30 * systematic + 0.3 * Distance(last.Limit, samples.Values[^1]),
            3 => 2 * systematic,
            _ => systematic,
        };
        // The shaken values are the worst case, about three standard deviations of real rounding.
        return new(ladder, systematic + Math.Max(last.Noise / 3, samples.Errors[^1]));
    }

    public static double Distance(Real a, Real b) => Math.Abs((a - b).High);

    // If a column T still nears the limit as n^−p, what remains after its last entry is |T − T′|/((n/n′)^p − 1), for any
    // earlier entry T′. This is the largest such remainder, with the denominator to second order and at most 6.
    private static double Drift(Ladder ladder, int compared, double decay)
    {
        var last = ladder.Rungs.Length - 1;
        return Enumerable.Range(last + 1 - compared, compared - 1).Max(earlier =>
        {
            var x = decay * (ladder.Centre(last) - ladder.Centre(earlier));
            return Distance(ladder.Rungs[last].Limit, ladder.Rungs[earlier].Limit) / Math.Min(x + x * x / 2, 6);
        });
    }

    // The narrower a method's assumption, the more easily its table stands still at a wrong value.
    private static double Distrust(Ladder ladder) => ladder.Method switch
    {
        { Formula: not null } => 1,
        var method when method.Name == Extrapolator.Bst.Name => 1.5,
        var method when method == Extrapolator.Exponential => 2,
        var method when method == Extrapolator.Fit || method == Extrapolator.Fit3 => ladder.Order == 1 ? 2 : 0.3,
        _ => 0.5,
    };
}
