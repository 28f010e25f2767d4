using System.Runtime.CompilerServices;

namespace Ida;

/// <summary>The Markov chain of the rows of a long animal. A draw gives the empty row only if every weight has underflowed.</summary>
internal sealed class RowChain
{
    // Sums over fewer sites than this are too short to be worth interrupting.
    private const int LongSum = 16;

    private readonly TransferMatrix matrix;
    private readonly Eigenpair pair;
    private readonly SplitMix random;
    private readonly CancellationToken cancellation;

    // r(C) for each of the 2ⁿ rows. The empty row ends the animal, so it has 0.
    private readonly double[] right;

    public RowChain(TransferMatrix matrix, Eigenpair pair, SplitMix random, CancellationToken cancellation)
    {
        (this.matrix, this.pair, this.random, this.cancellation) = (matrix, pair, random, cancellation);
        right = new double[1 << Width];
        for (var state = 0; state < matrix.States.Count && !cancellation.IsCancellationRequested; state++)
        {
            foreach (var row in Images(state))
                right[row] = pair.Right[state].High;
        }
    }

    private int Width => matrix.States.Width;

    /// <summary>A row C with probability ∝ l(C) r(C): a state by the weight of all its rows, then one of its rows.</summary>
    public ulong First()
    {
        var (total, states) = (0.0, Enumerable.Range(0, matrix.States.Count));
        var running = states.Select(i => total += matrix.States.Sizes[i] * pair.Left[i].High * pair.Right[i].High).ToArray();
        var target = random.NextFraction() * total;
        var state = Array.FindIndex(running, sum => sum > target);
        return state < 0 ? 0 : Images(state).ElementAt((int)(random.NextFraction() * 2 * Width));
    }

    /// <summary>A row C′ with probability ∝ T(C → C′) r(C′). Each site is decided in turn, with those still open summed out.</summary>
    public ulong After(ulong row)
    {
        Site[] reached =
        [
            .. from i in Enumerable.Range(0, Width)
               let k = Rows.Site(row, i) + Rows.Site(row, (i + 1) % Width)
               where k > 0
               select new Site(1 << i, matrix.Rule.Factor(k, occupied: false).High, matrix.Rule.Factor(k, occupied: true).High),
        ];
        var next = 0;
        for (var open = reached.Length - 1; open >= 0; open--)
        {
            var site = reached[open];
            var (empty, occupied) = (site.Empty * Sum(reached, open, next), site.Occupied * Sum(reached, open, next | site.Bit));
            if (empty + occupied == 0)
                return 0;
            if (random.NextFraction() < occupied / (empty + occupied))
                next |= site.Bit;
        }
        return (ulong)next;
    }

    // Σ Π f · r(C′) over every way to fill the first so many sites, the others being as in the row.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Sum(Site[] sites, int open, int row)
    {
        if (open == 0)
            return right[row];
        if (open == LongSum && cancellation.IsCancellationRequested)
            return 0;
        ref var site = ref sites[open - 1];
        return open == 1
            ? site.Empty * right[row] + site.Occupied * right[row | site.Bit]
            : site.Empty * Sum(sites, open - 1, row) + site.Occupied * Sum(sites, open - 1, row | site.Bit);
    }

    // The state's pattern under each of the 2n symmetries. All rows of the class come equally often.
    private IEnumerable<ulong> Images(int state)
    {
        var row = matrix.States.Patterns[state];
        for (var turn = 0; turn < Width; turn++, row = Rows.Rotated(row, Width))
        {
            yield return row;
            yield return Rows.Mirrored(row, Width);
        }
    }

    // A site that has an occupied predecessor, and its two factors.
    private readonly record struct Site(int Bit, double Empty, double Occupied);
}
