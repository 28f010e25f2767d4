using System.Globalization;

namespace Ida;

/// <summary>One of several parts into which a sweep is split, so that separate processes can each take one.</summary>
public sealed record Shard
{
    private Shard(int index, int count) => (Index, Count) = (index, count);

    /// <summary>The only part of a sweep that is not split.</summary>
    public static Shard Whole { get; } = new(1, 1);

    /// <summary>Which part this is, from 1 to <see cref="Count"/>.</summary>
    public int Index { get; }

    /// <summary>The number of parts.</summary>
    public int Count { get; }

    /// <summary>Part <paramref name="index"/> of <paramref name="count"/>, counted from 1.</summary>
    public static Fin<Shard> Of(int index, int count) => index >= 1 && index <= count
        ? new Shard(index, count)
        : new BadInput(FormattableString.Invariant($"There is no shard {index}/{count}. In I/N, I counts from 1 to N."));

    /// <summary>Reads <c>2/8</c>.</summary>
    public static Fin<Shard> Parse(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out var index)
        && int.TryParse(second, CultureInfo.InvariantCulture, out var count)
            ? Of(index, count)
            : new BadInput($"'{text}' is not a shard. Write I/N, as in 2/8.");

    /// <summary>
    /// This part's items, in their given order. The dearest item is dealt first, each to the part with the least cost so far.
    /// Every process makes the same deal, so each item is in exactly one part.
    /// </summary>
    public Arr<T> Pick<T>(IEnumerable<T> items, Func<T, double> cost)
    {
        var all = items.ToArray();
        var (loads, mine) = (new double[Math.Min(Count, all.Length)], new bool[all.Length]);
        foreach (var item in Enumerable.Range(0, all.Length).OrderByDescending(i => cost(all[i])))
        {
            var lightest = Array.IndexOf(loads, loads.Min());
            loads[lightest] += cost(all[item]);
            mine[item] = lightest == Index - 1;
        }
        return new(all.Where((_, i) => mine[i]));
    }

    /// <summary>The form that <see cref="Parse"/> reads.</summary>
    public override string ToString() => FormattableString.Invariant($"{Index}/{Count}");
}
