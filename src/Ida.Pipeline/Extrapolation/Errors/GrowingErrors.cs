namespace Ida;

/// <summary>Sequences whose large sizes are known much less well than the small ones, as in a simulation.</summary>
internal static class GrowingErrors
{
    private const int FewestTerms = 5;
    private const int MostEndings = 4;

    /// <summary>
    /// Without the last terms whose errors are far above the usual one and swamp their step. They show no trend.
    /// </summary>
    public static Samples Trimmed(Samples samples)
    {
        var (count, usual) = (samples.Count, samples.Errors.Order().ElementAt(samples.Count / 3));
        while (count > FewestTerms && samples.Errors[count - 1] > 30 * usual
            && 3 * samples.Errors[count - 1] > Candidate.Distance(samples.Values[count - 1], samples.Values[count - 2]))
        {
            count--;
        }
        return samples.First(count);
    }

    /// <summary>The sequence, and the same cut short at each point where its errors are ten times smaller again.</summary>
    public static IEnumerable<Samples> Endings(Samples samples)
    {
        yield return samples;
        var (bound, found) = (samples.Errors[^1] / 10.5, 0);
        for (var count = samples.Count - 1; count >= Math.Max(FewestTerms, samples.Count / 3) && found < MostEndings; count--)
        {
            if (samples.Errors[count - 1] >= bound)
                continue;
            (bound, found) = (samples.Errors[count - 1] / 10.5, found + 1);
            yield return samples.First(count);
        }
    }
}
