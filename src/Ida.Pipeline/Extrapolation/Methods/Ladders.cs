namespace Ida;

/// <summary>From a method to the columns of its table.</summary>
internal static class Ladders
{
    /// <summary>The most terms that one table takes. Rounding has drowned any order that needs more.</summary>
    public const int MostTerms = 28;

    private const int FewestThinned = 5;

    private static readonly Extrapolator[] Combined =
    [
        Extrapolator.Fit, Extrapolator.Shifted, Extrapolator.Bst, Extrapolator.Exponential, Extrapolator.Logarithmic,
        Extrapolator.Levin,
    ];

    /// <summary>
    /// The tables of the last terms, and of every second, third, fourth, sixth … term. A thinned sequence amplifies
    /// rounding less, and is smooth where even and odd sizes differ.
    /// </summary>
    public static IEnumerable<Ladder> AtAllStrides(Extrapolator method, Samples samples)
    {
        for (var stride = 1; stride == 1 || (samples.Count - 1) / stride + 1 >= FewestThinned; stride = Next(stride))
        {
            foreach (var ladder in Of(method, samples.Thinned(stride, MostTerms), Candidate.Windows))
                yield return ladder;
        }

        static int Next(int stride) => stride < 4 ? stride + 1 : stride < 8 ? stride + 2 : 2 * stride;
    }

    /// <summary>The columns, each with at least its last so many entries.</summary>
    public static IEnumerable<Ladder> Of(Extrapolator method, Samples samples, int windows) => method switch
    {
        { Formula: var (span, limit) } => Sliding(method, samples, span, limit),
        { Omega.IsSome: true } => BulirschStoer.At(samples, (Real)method.Omega),
        _ when method == Extrapolator.Bst => BulirschStoer.Omegas(samples).SelectMany(omega => BulirschStoer.At(samples, omega)),
        _ when method == Extrapolator.Fit => SequentialFit.Powers(samples, SequentialFit.MostPowers, windows),
        _ when method == Extrapolator.Fit3 => SequentialFit.Powers(samples, 1, windows),
        _ when method == Extrapolator.Fit5 => SequentialFit.Powers(samples, 2, windows).Skip(1),
        _ when method == Extrapolator.Shifted => ShiftedFit.Ladders(samples, windows),
        _ when method == Extrapolator.Exponential =>
            samples.EvenlySpaced ? Wynn.Exponential(samples) : SequentialFit.Exponentials(samples, windows),
        _ when method == Extrapolator.Logarithmic => Wynn.Logarithmic(samples),
        _ when method == Extrapolator.Levin => LevinSidi.Ladders(samples),
        _ => Combined.SelectMany(part => Of(part, samples, windows)),
    };

    private static IEnumerable<Ladder> Sliding(Extrapolator method, Samples samples, int span, Func<Arr<Term>, Real> limit)
    {
        Arr<Term> Window(Real[] values, int first) =>
            new(Enumerable.Range(first, span).Select(i => new Term(samples.Sizes[i], new Uncertain(values[i], samples.Errors[i]))));
        return span > samples.Count ? [] : Ladder.Of(method, samples, values =>
            [[.. Enumerable.Range(0, samples.Count + 1 - span).Select(first => limit(Window(values, first)))]]);
    }
}
