using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Ida;

/// <summary>
/// The product of the transfer matrix with a vector, by a prefix tree. Spread the vector over all 2ⁿ input rows, then sum out
/// one site after another, halving the array each time. Step d depends only on the first d + 2 sites of the output row,
/// so states that begin alike share their first steps. The work is a few times 2ⁿ.
/// </summary>
internal sealed unsafe class Kernel<T> : Product where T : unmanaged, IPack<T>
{
    private readonly Workspace space;
    private readonly Buffer<T> steps, leaves;
    private readonly int n;
    private readonly bool slices;

    public Kernel(Workspace space, Weights weights)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(sizeof(T) / T.Count, space.EntryBytes);
        (this.space, n, slices) = (space, space.States.Width, weights.Side == Side.Right);
        steps = Packed(weights.Steps, Weights.StepLength);
        leaves = Packed(weights.Leaves, T.Count);
    }

    public override void Run()
    {
        // The empty row is no state: its slot, past the end, holds zero whether the vector is of doubles or of Reals.
        T.WriteFirst(default, space.Input.Start, space.States.Count);
        if (space.Tiling.Top == 0)
            space.Workers.Share(1, (_, tile) => Gather(Remainder(0), tile));
        else
            space.Workers.Share(space.Tiling.Tiles, SumOutTop);
        space.Workers.Share(space.Prefixes.Length, SumOutRest);
    }

    public override void Dispose()
    {
        steps.Dispose();
        leaves.Dispose();
    }

    // Fusion: a tile is gathered and its top sites are summed out while it is in the cache, so the 2ⁿ array never exists.
    [MethodImpl(AggressiveOptimization)]
    private void SumOutTop(int worker, int tile)
    {
        var (top, prefixes, packs) = (space.Tiling.Top, space.Prefixes, space.Tiling.TileLength / T.Count);
        var (columns, stride) = (packs >> (top + 1), (nint)(space.Tiling.RemainderLength / T.Count / 2));
        var scratch = Scratch(worker);
        var levels = stackalloc T*[top];
        Gather(levels[0] = scratch + packs, tile);
        for (var p = 0; p < prefixes.Length; p++)
        {
            Descend(levels, 0, top - 1, prefixes[p], p == 0 ? ~prefixes[p] : prefixes[p - 1], scratch, packs);
            Step(StepWeights(top - 1, prefixes[p]), levels[top - 1], columns, Remainder(p) + (nint)tile * columns, stride, space.Streams);
        }
        Interlocked.MemoryBarrier();
    }

    // One subtree: the states of one prefix, from their common remainder.
    [MethodImpl(AggressiveOptimization)]
    private void SumOutRest(int worker, int prefix)
    {
        var (top, last) = (space.Tiling.Top, space.Tiling.Width - Weights.LeafSites);
        var packs = (nint)((1L << space.Tiling.Width) / T.Count);
        var patterns = space.States.Patterns.AsSpan();
        var scratch = Scratch(worker);
        var output = space.Output.Start;
        var levels = stackalloc T*[last + 1];
        levels[top] = Remainder(prefix);
        var previous = ~patterns[space.Starts[prefix]];
        for (int state = space.Starts[prefix], end = space.Starts[prefix + 1]; state < end; state++)
        {
            var row = patterns[state];
            Descend(levels, top, last, row, previous, scratch, packs);
            var leaf = (row >> (n - 1) << Weights.LeafSites) | (row & (Weights.LeafLength - 1));
            T.WriteFirst(Dot(leaves.Start + (nint)leaf * (Weights.LeafLength / T.Count), levels[last]), output, state);
            previous = row;
        }
    }

    // levels[d] is the array after d steps, packs/2^d long. Only the steps below the prefix shared with the previous row are redone.
    [MethodImpl(AggressiveInlining)]
    private void Descend(T** levels, int first, int last, ulong row, ulong previous, T* scratch, nint packs)
    {
        var sharedSites = BitOperations.LeadingZeroCount((row ^ previous) << (64 - n));
        for (var d = Math.Max(first, sharedSites - 1); d < last; d++)
        {
            // Slicing: a site with no occupied predecessor stays empty, so the result is the lower half as it stands.
            if (slices && SitePair(d, row) == 0)
            {
                levels[d + 1] = levels[d];
                continue;
            }
            var quarter = packs >> (d + 2);
            Step(StepWeights(d, row), levels[d], quarter, levels[d + 1] = scratch + 2 * quarter, quarter, stream: false);
        }
    }

    // Sums out the highest site a: to[b, j] = f[0, b] from[0, b, j] + f[1, b] from[1, b, j], where b is the next site.
    [MethodImpl(AggressiveInlining)]
    private static void Step(T* f, T* from, nint quarter, T* to, nint stride, bool stream)
    {
        T f00 = f[0], f01 = f[1], f10 = f[2], f11 = f[3];
        T* from01 = from + quarter, from10 = from01 + quarter, from11 = from10 + quarter, to1 = to + stride;
        for (nint j = 0; j < quarter; j++)
        {
            var empty = T.MultiplyAdd(f10, from10[j], T.Multiply(f00, from[j]));
            var occupied = T.MultiplyAdd(f11, from11[j], T.Multiply(f01, from01[j]));
            if (stream)
            {
                T.Stream(empty, to + j);
                T.Stream(occupied, to1 + j);
            }
            else
            {
                to[j] = empty;
                to1[j] = occupied;
            }
        }
    }

    // Eight running sums, then added in pairs 4, 2 and 1 apart: the same order for any number of lanes, hence the same bits.
    [MethodImpl(AggressiveInlining)]
    private static T Dot(T* a, T* b)
    {
        T sum;
        if (T.Count == 8)
            sum = Strand(a, b);
        else if (T.Count == 4)
            sum = T.Add(Strand(a, b), Strand(a + 1, b + 1));
        else
            sum = T.Add(T.Add(Strand(a, b), Strand(a + 2, b + 2)), T.Add(Strand(a + 1, b + 1), Strand(a + 3, b + 3)));
        if (T.Count == 8)
            sum = T.Add(sum, T.Swapped(sum, 4));
        if (T.Count >= 4)
            sum = T.Add(sum, T.Swapped(sum, 2));
        return T.Add(sum, T.Swapped(sum, 1));
    }

    [MethodImpl(AggressiveInlining)]
    private static T Strand(T* a, T* b)
    {
        var s = 8 / T.Count;
        return T.MultiplyAdd(a[3 * s], b[3 * s], T.MultiplyAdd(a[2 * s], b[2 * s], T.MultiplyAdd(a[s], b[s], T.Multiply(*a, *b))));
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Gather(T* to, int tile)
    {
        var input = space.Input.Start;
        var states = space.StateOfRow.Start + (long)tile * space.Tiling.TileLength;
        for (var end = states + space.Tiling.TileLength; states < end; states += T.Count)
            T.Gather(to++, input, states);
    }

    [MethodImpl(AggressiveInlining)]
    private int SitePair(int d, ulong row) => (int)(row >> (n - 2 - d)) & 3;

    [MethodImpl(AggressiveInlining)]
    private T* StepWeights(int d, ulong row) => steps.Start + 4 * ((d == 0 ? 0 : 4) + SitePair(d, row));

    [MethodImpl(AggressiveInlining)]
    private T* Remainder(int prefix) => (T*)space.Remainders.Start + prefix * (space.Tiling.RemainderLength / T.Count);

    private T* Scratch(int worker) => (T*)space.Scratch.Start + worker * (space.Tiling.ScratchLength / T.Count);

    // One pack from the start of every so many weights.
    private static Buffer<T> Packed(Weight[] weights, int every)
    {
        var packs = new Buffer<T>(weights.Length / every);
        for (var pack = 0; pack < weights.Length / every; pack++)
        {
            for (var lane = 0; lane < T.Count; lane++)
                T.SetLane(packs.Start + pack, lane, weights[pack * every + lane]);
        }
        return packs;
    }
}
