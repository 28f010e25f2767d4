using System.Numerics;
using System.Runtime.InteropServices;
using Tally = System.Collections.Generic.Dictionary<ulong, System.Numerics.BigInteger>;

namespace Ida;

/// <summary>
/// Counts the animals of the infinite lattice by a transfer method. What can follow an animal depends only on its last row, so
/// animals with the same size and last row are carried together. A long row takes many sites to reach,
/// so the work grows only as about 1.22^N, while the animals grow as 3^N.
/// </summary>
internal static class AnimalCounter
{
    /// <summary>A row and the site being added must fit in 64 bits. No machine has the memory to come near this.</summary>
    private const int MostSites = 120;

    public static Fin<AnimalCounts> Count(int maxSites, CancellationToken cancellation)
    {
        // A polynomial in the weight v of a loop is held as its value at v = 2^bits: each coefficient, being under 3^N,
        // is one digit of that integer, and closing a loop is a shift.
        var bits = 2 * maxSites;
        var bySize = Enumerable.Range(0, maxSites + 1).Select(_ => new Tally()).ToArray();
        bySize[1][1] = 1;
        var terms = new List<AnimalCount>();
        for (var sites = 1; sites <= maxSites; sites++)
        {
            var rows = bySize[sites];
            bySize[sites] = [];
            terms.AddRange(ByLoops(sites, rows.Values.Aggregate(BigInteger.Add), bits));
            foreach (var (row, animals) in NextRows(rows, maxSites - sites, bits, cancellation))
                Add(bySize[sites + BitOperations.PopCount(row)], Canonical(row), animals);
            if (cancellation.IsCancellationRequested)
                return new Cancelled();
        }
        return new AnimalCounts(maxSites, new(terms));
    }

    /// <summary>The most sites whose count fits in so much memory. Time grows as memory does, so this bounds both.</summary>
    public static int LargestSize(long bytes) => Enumerable.Range(1, MostSites).TakeWhile(sites => Bytes(sites) <= bytes).Count();

    // Fitted from above to the peak memory measured from 30 to 66 sites.
    private static Real Bytes(int sites) => 1e8 + 5e8 * Real.Pow(1.22, sites - 60);

    // Adds the next row one site at a time, so that rows which agree on what is left to read share the rest of the work.
    // Before step i, the bits below i hold the new row, and bits i and i + 1 are the predecessors of its site i.
    private static IEnumerable<(ulong Row, BigInteger Animals)> NextRows(
        Tally rows, int room, int bits, CancellationToken cancellation)
    {
        var fronts = rows.ToDictionary(row => row.Key << 1, row => row.Value);
        for (var i = 0; fronts.Count > 0; i++)
        {
            var site = 1UL << i;
            var next = new Tally();
            foreach (var (front, animals) in fronts)
            {
                if (cancellation.IsCancellationRequested)
                    yield break;
                var newRow = front & (site - 1);
                if (front == newRow || BitOperations.PopCount(newRow) == room)
                {
                    if (newRow != 0)
                        yield return (newRow, animals);
                    continue;
                }
                var predecessors = BitOperations.PopCount(front >> i & 3);
                Add(next, front & ~site, animals);
                if (predecessors > 0)
                    Add(next, front | site, predecessors == 2 ? animals << bits : animals);
            }
            fronts = next;
        }
    }

    // Rows that differ by a shift or a reflection have the same future.
    private static ulong Canonical(ulong row)
    {
        row >>= BitOperations.TrailingZeroCount(row);
        ulong mirrored = 0;
        for (var rest = row; rest != 0; rest >>= 1)
            mirrored = mirrored << 1 | rest & 1;
        return Math.Min(row, mirrored);
    }

    private static IEnumerable<AnimalCount> ByLoops(int sites, BigInteger animals, int bits) =>
        from loops in Enumerable.Range(0, sites)
        let count = (animals >> (loops * bits)) % (BigInteger.One << bits)
        where !count.IsZero
        select new AnimalCount(sites, Pairs: sites - 1 + loops, count);

    private static void Add(Tally tally, ulong row, BigInteger animals)
    {
        ref var total = ref CollectionsMarshal.GetValueRefOrAddDefault(tally, row, out var seen);
        total = seen ? total + animals : animals;
    }
}
