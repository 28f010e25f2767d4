using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Ida;

/// <summary>
/// The product of the transfer matrix with a vector, by a prefix tree. Spread the vector over all 2ⁿ input rows, then sum out
/// three sites at a time, which leaves an eighth of the array. Stage s depends only on the first 3s + 3 sites of a state's
/// pattern, so states that begin alike share their first stages. Few beginnings occur, and the work is about 13 × 2ⁿ
/// multiplications.
/// </summary>
internal sealed unsafe class Kernel<T> : Product where T : unmanaged, IPack<T>
{
    private readonly Workspace space;
    private readonly Tiling tiling;
    private readonly Buffer<T>[] stages;
    private readonly Buffer<T> leaves;

    public Kernel(Workspace space, Weights weights)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(sizeof(T) / T.Count, space.EntryBytes);
        (this.space, tiling) = (space, space.Tiling);
        stages = new Buffer<T>[tiling.Stages];
        for (var s = 0; s < stages.Length; s++)
            stages[s] = s > 0 && weights.Stages[s] == weights.Stages[s - 1] ? stages[s - 1] : Packed(weights.Stages[s]);
        leaves = Packed(weights.Leaves);
    }

    // The packs in a line. It is a constant to the compiler.
    private static int Line { [MethodImpl(AggressiveInlining)] get => Tiling.Line / T.Count; }

    private static bool Plain { [MethodImpl(AggressiveInlining)] get => sizeof(T) == T.Count * sizeof(double); }

    public override void Run()
    {
        // The empty row is no state: its slot, past the end, holds zero whether the vector is of doubles or of Reals.
        T.WriteFirst(default, space.Input.Start, space.States.Count);
        space.Workers.Share(space.Tiles.Length, SumOutTiles);
        space.Workers.Share(space.Prefixes.Length, SumOutRemainder);
    }

    public override void Dispose()
    {
        foreach (var stage in stages)
            stage.Dispose();
        leaves.Dispose();
    }

    // Fusion: a tile is gathered and its first sites are summed out while it is in the cache, so the 2ⁿ array never exists.
    // Reflection: the gather is slow, so only one tile of each mirror pair is gathered. The other is a reordering of it.
    private void SumOutTiles(int worker, int index)
    {
        var (tile, packs) = (space.Tiles[index], tiling.TileLength / T.Count);
        T* first = Scratch(worker), second = first + Tiling.Room(tiling.TileLength) / T.Count;
        Spread<T>.Gather(first, space.Input.Start, space.StateOfRow.Start + (long)index * tiling.TileLength, packs);
        fixed (ulong* prefixes = space.Prefixes)
        {
            Descend(new Walk(prefixes, tiling.TileStages, tile), 0, 0, space.Prefixes.Length, first, packs, second);
            if (tiling.MirrorOf(tile) != tile)
            {
                Spread<T>.Mirror(first, second, tiling.TileSites);
                Descend(new Walk(prefixes, tiling.TileStages, tiling.MirrorOf(tile)), 0, 0, space.Prefixes.Length, second,
                    packs, first);
            }
        }
        // Streamed stores must be complete before another thread reads them.
        Interlocked.MemoryBarrier();
    }

    // One subtree: the states of one prefix, from their common remainder.
    private void SumOutRemainder(int worker, int prefix)
    {
        var (first, end, packs) = (space.Starts[prefix], space.Starts[prefix + 1], (nint)(tiling.RemainderLength / T.Count));
        fixed (ulong* patterns = space.States.Patterns.AsSpan())
            Descend(new Walk(patterns, stages.Length, Walk.ToLeaves), tiling.TileStages, first, end, Remainder(prefix), packs,
                Scratch(worker));
    }

    // Rows first … end − 1 agree so far, and share the array. They part into at most eight children by their next three sites.
    [MethodImpl(AggressiveOptimization)]
    [SkipLocalsInit]
    private void Descend(in Walk walk, int stage, int first, int end, T* array, nint packs, T* scratch)
    {
        if (stage == walk.Stages)
        {
            if (walk.Tile == Walk.ToLeaves)
                SumOutLeaves(walk.Rows, first, end, array, packs);
            else
                Spread<T>.Copy(array, Remainder(first) + walk.Tile * packs, packs, space.Streams);
            return;
        }

        var (shift, children) = (tiling.Width - 3 - 3 * stage, 0);
        Branches branches;
        for (var (row, last) = (first, ulong.MaxValue); row < end; row++)
        {
            var key = walk.Rows[row] >> shift & 15;
            if (key != last)
                (branches.Starts[children], branches.Weights[children++], last) =
                    (row, (long)key * (Weights.Period / T.Count * sizeof(T)), key);
        }
        branches.Starts[children] = end;

        // Padding: arrays exactly a power of two apart would compete for the same cache sets.
        packs >>= 3;
        var stride = packs + Line;
        Step(array, packs, stages[stage].Start, branches.Weights, children, scratch, stride);
        for (var c = 0; c < children; c++)
            Descend(
                walk, stage + 1, branches.Starts[c], branches.Starts[c + 1], scratch + c * stride, packs, scratch + 8 * stride);
    }

    // child[j] = Σ_a weight[child, a] from[j, a] over the eight values a of three sites.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Step(T* from, nint packs, T* table, long* offsets, nint children, T* to, nint stride)
    {
        stride *= sizeof(T);
        for (nint j = 0; j < packs; j++)
        {
            var at = (j & -Line) * 8 + (j & (Line - 1));
            T* x = from + at, weights = table + (at & (Weights.Period / T.Count - 1));
            var result = (byte*)(to + j);
            if (!Plain)
            {
                for (nint c = 0; c < children; c++, result += stride)
                {
                    var w = (T*)((byte*)weights + offsets[c]);
                    *(T*)result = T.Add(Dot(x, w, 8 * Line, 2 * Line), Dot(x + Line, w + Line, 8 * Line, 2 * Line));
                }
                continue;
            }

            // Register blocking: eight packs of plain doubles fit in registers, and are loaded once for all the children.
            T x0 = x[0], x1 = x[Line], x2 = x[2 * Line], x3 = x[3 * Line];
            T x4 = x[4 * Line], x5 = x[5 * Line], x6 = x[6 * Line], x7 = x[7 * Line];
            for (nint c = 0; c < children; c++, result += stride)
            {
                var w = (T*)((byte*)weights + offsets[c]);
                T even = T.Multiply(x0, *w), odd = T.Multiply(x1, w[Line]);
                even = T.MultiplyAdd(x2, w[2 * Line], even);
                odd = T.MultiplyAdd(x3, w[3 * Line], odd);
                even = T.MultiplyAdd(x4, w[4 * Line], even);
                odd = T.MultiplyAdd(x5, w[5 * Line], odd);
                even = T.MultiplyAdd(x6, w[6 * Line], even);
                odd = T.MultiplyAdd(x7, w[7 * Line], odd);
                *(T*)result = T.Add(even, odd);
            }
        }
    }

    // A dot product for each state. Eight running sums are added in pairs 4, 2 and 1 apart:
    // the same order for any number of lanes, hence the same bits.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void SumOutLeaves(ulong* rows, int first, int end, T* array, nint packs)
    {
        var output = space.Output.Start;
        for (var state = first; state < end; state++)
        {
            var w = leaves.Start + ((nint)(rows[state] >> 1) & (packs * T.Count - 1)) * packs;
            var sum = Dot(array, w, packs, Line);
            sum = T.Add(sum, T.Count == 8 ? T.Swapped(sum, 4) : Dot(array + Line / 2, w + Line / 2, packs, Line));
            sum = T.Add(sum, T.Count > 2
                ? T.Swapped(sum, 2)
                : T.Add(Dot(array + 1, w + 1, packs, Line), Dot(array + 3, w + 3, packs, Line)));
            T.WriteFirst(T.Add(sum, T.Swapped(sum, 1)), output, state);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static T Dot(T* a, T* b, nint packs, nint step) =>
        Plain ? DotInPlace(a, b, packs, step) : DotApart(a, b, packs, step);

    // The larger numbers need a method of their own, or the compiler runs out of room to inline their arithmetic.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static T DotApart(T* a, T* b, nint packs, nint step) => DotInPlace(a, b, packs, step);

    [MethodImpl(AggressiveInlining)]
    private static T DotInPlace(T* a, T* b, nint packs, nint step)
    {
        var sum = T.Multiply(*a, *b);
        for (var i = step; i < packs; i += step)
            sum = T.MultiplyAdd(a[i], b[i], sum);
        return sum;
    }

    [MethodImpl(AggressiveInlining)]
    private T* Remainder(int prefix) => (T*)space.Remainders.Start + prefix * (tiling.RemainderLength / T.Count);

    private T* Scratch(int worker) => (T*)space.Scratch.Start + worker * (space.ScratchLength / T.Count);

    [MethodImpl(AggressiveOptimization)]
    private static Buffer<T> Packed(Weight[] weights)
    {
        var packs = new Buffer<T>(weights.Length / T.Count);
        for (var i = 0; i < weights.Length; i++)
            T.SetLane(packs.Start + i / T.Count, i % T.Count, weights[i]);
        return packs;
    }
}

/// <summary>One walk down the tree: over which sorted rows, through how many stages, and for which tile.</summary>
internal readonly unsafe struct Walk(ulong* rows, int stages, int tile)
{
    /// <summary>In place of a tile: the walk goes on to the leaves.</summary>
    public const int ToLeaves = -1;

    public readonly ulong* Rows = rows;
    public readonly int Stages = stages, Tile = tile;
}

/// <summary>The children of a node: where the rows of each begin, and where its weights do.</summary>
internal unsafe struct Branches
{
    public fixed int Starts[9];
    public fixed long Weights[8];
}
