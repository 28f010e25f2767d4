using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ida;

/// <summary>
/// Derivatives from the two vectors: ∂ ln λ/∂ ln f = ⟨l| ∂T/∂ ln f |r⟩/(λ ⟨l|r⟩), the mean number of sites per row with factor f.
/// Row C occurs with probability l(C) r(C)/⟨l|r⟩, which gives three sums of the four counts. Only one needs a product.
/// </summary>
internal static unsafe class FactorCounting
{
    public static Fin<FactorCounts> Count(
        Workspace space, Weights weights, Precision precision, PerronVector l, PerronVector r, Enclosure right, Enclosure left)
    {
        using var marked = Product.Create(space, weights, precision, marked: true);
        r.Load(precision);
        marked.Run();
        var parts = new Sums[Chunk.CountIn(space.States.Count)];
        space.Workers.ShareChunks(space.States.Count, chunk => parts[chunk.Index] = Sum(chunk, space.States, precision, l, r));
        if (space.Workers.Cancelled)
            return new Cancelled();

        var total = parts.Aggregate((a, b) => a + b);
        var lost = Math.ScaleB(PerronVector.Appreciable, space.States.Width + 8) / total.Norm.High;
        var relativeError = right.VectorError + left.VectorError + lost;
        if (!(relativeError < 0.01))
        {
            return new OutOfPrecision($"The derivatives at width {space.States.Width} cannot be resolved: "
                + "the leading eigenvalue is almost degenerate. Move the weights a little, or use extended precision.");
        }

        var occupied = Mean(total.Occupied);
        var reachedByOne = Mean(total.ReachedByOne);
        // Each occupied site is a predecessor twice, so (reached by one) + 2 (reached by two) = 2 (occupied).
        var reachedByTwo = occupied - reachedByOne / 2;
        var occupied2 = Mean(total.Marked / ((right.Lower + right.Upper) / 2));
        var occupied1 = occupied - occupied2;
        return new FactorCounts(reachedByOne - occupied1, reachedByTwo - occupied2, occupied1, occupied2);

        Uncertain Mean(Real sum) => new(sum / total.Norm, relativeError * (sum / total.Norm).High);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Sums Sum(Chunk chunk, StateSpace states, Precision precision, PerronVector l, PerronVector r)
    {
        var sums = default(Sums);
        for (var i = chunk.Start; i < chunk.End; i++)
        {
            var (row, left) = (states.Patterns[i], (int)states.Sizes[i] * l.Start[i]);
            var weight = left * r.Start[i];
            sums += new Sums(weight, BitOperations.PopCount(row) * weight, Rows.Reach(row, states.Width).One * weight,
                left * r.Image(i, precision));
        }
        return sums;
    }

    private readonly record struct Sums(Real Norm, Real Occupied, Real ReachedByOne, Real Marked)
    {
        public static Sums operator +(Sums a, Sums b) =>
            new(a.Norm + b.Norm, a.Occupied + b.Occupied, a.ReachedByOne + b.ReachedByOne, a.Marked + b.Marked);
    }
}
