namespace Ida;

/// <summary>The values of a weight: 0.3, 3/196, theta, a list of these, or steps FROM..TO:STEP.</summary>
internal static class NumberList
{
    private const int MostValues = 10_000;

    public static Fin<Arr<Real>> Parse(string flag, string text) =>
        text.Split(',') is [var whole, [var first, ..] rest]
            && (whole + rest).All(char.IsAsciiDigit) && (whole == "0" || first == '0')
            ? new BadInput($"{flag} {text} looks like a decimal comma, but commas separate values. Write {whole}.{rest}.")
            : text.Split(',').Sweep(item => Item(flag, item))
                .Map(items => new Arr<Real>(items.SelectMany(item => item.AsEnumerable()).Distinct()));

    public static Fin<long> Combinations(long first, long second) => first * second <= MostValues
        ? first * second
        : new BadInput($"These weights make {first * second} combinations. Split the sweep into runs of at most {MostValues}.");

    public static Fin<Real> Probability(string flag, Real p) =>
        p >= 0 && p <= 1 ? p : new BadInput($"{flag} cannot hold {p:G12}. A probability lies between 0 and 1.");

    private static Fin<Arr<Real>> Item(string flag, string text) => text.Split("..") switch
    {
        [var single] => Number(flag, single).Map(value => Arr.create(value)),
        [var start, var rest] when rest.Split(':') is [var end, var stride] =>
            from first in Number(flag, start)
            from last in Number(flag, end)
            from step in Number(flag, stride)
            from values in Steps(flag, text, first, last, step)
            select values,
        _ => new BadInput($"{flag} cannot be '{text}'. Write steps as FROM..TO:STEP, as in 1..4:0.5."),
    };

    private static Fin<Real> Number(string flag, string text) =>
        flag == Flags.W.Name && text.Trim().Equals("theta", StringComparison.OrdinalIgnoreCase) ? Animals.Theta
        : Real.TryParse(text, out var value) ? value
        : new BadInput($"{flag} cannot be '{text}'. Give a finite number, such as 0.3, 1e-4 or 3/196.");

    // Each value is rounded to a decimal, so 0.1 + 2 × 0.1 is the very number that "0.3" gives, with the same stored solves.
    private static Fin<Arr<Real>> Steps(string flag, string text, Real first, Real last, Real step)
    {
        var count = Math.Floor(((last - first) / step + 1e-20).High) + 1;
        return step > 0 && count is >= 1 and <= MostValues
            ? new Arr<Real>(
                Enumerable.Range(0, (int)count).Select(k => k == 0 ? first : Real.Parse((first + k * step).ToString("G30"))))
            : new BadInput(
                $"{flag} cannot be '{text}'. Steps must be positive and lead upward, through at most {MostValues} values.");
    }
}
