using System.Runtime.CompilerServices;

namespace Ida;

/// <summary>
/// The Markov chain of the rows of a long animal. A draw gives the empty row only if every weight has underflowed.
/// </summary>
internal sealed class RowChain
{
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
        var state = Choose(matrix.States.Count, i => matrix.States.Sizes[i] * pair.Left[i].High * pair.Right[i].High);
        return state < 0 ? 0 : Images(state).ElementAt((int)(random.NextFraction() * 2 * Width));
    }

    /// <summary>
    /// A row C′ with probability ∝ T(C → C′) r(C′): first its upper half, with the lower one summed out, then the lower.
    /// </summary>
    public ulong After(ulong row)
    {
        var (lower, upper) = (Fillings(row, 0, Width / 2), Fillings(row, Width / 2, Width));
        var u = Choose(upper.Length, i => cancellation.IsCancellationRequested ? 0
            : upper[i].Weight * Sum(lower, upper[i].Pattern));
        if (u < 0)
            return 0;
        var l = Choose(lower.Length, i => lower[i].Weight * right[lower[i].Pattern | upper[u].Pattern]);
        return (ulong)(lower[l].Pattern | upper[u].Pattern);
    }

    // Every way to fill a stretch of the next row, with the product of its factors. A site with no predecessor stays empty.
    private Filling[] Fillings(ulong row, int first, int end)
    {
        Filling[] fillings = [new(0, 1)];
        for (var i = first; i < end; i++)
        {
            var k = Rows.Site(row, i) + Rows.Site(row, (i + 1) % Width);
            var (empty, occupied) = (matrix.Rule.Factor(k, occupied: false), matrix.Rule.Factor(k, occupied: true));
            fillings = k == 0 ? fillings : [.. Times(0, empty.High), .. Times(1 << i, occupied.High)];
        }
        return fillings;

        Filling[] Times(int site, double factor) =>
            Array.ConvertAll(fillings, old => new Filling(old.Pattern | site, old.Weight * factor));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Sum(Filling[] lower, int upper)
    {
        var sum = 0.0;
        foreach (var filling in lower)
            sum += filling.Weight * right[filling.Pattern | upper];
        return sum;
    }

    // An index with probability proportional to its weight, or −1 if all weights are zero.
    private int Choose(int count, Func<int, double> weight)
    {
        var (running, total) = (new double[count], 0.0);
        for (var i = 0; i < count; i++)
            running[i] = total += weight(i);
        var fraction = random.NextFraction();
        return Array.FindIndex(running, sum => sum / total > fraction);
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

    private readonly record struct Filling(int Pattern, double Weight);
}
