using System.Runtime.CompilerServices;

namespace Ida;

/// <summary>The tables and buffers that all products on one strip share, whatever their rule, side or arithmetic.</summary>
internal sealed unsafe class Workspace : IDisposable
{
    /// <summary>How far past its place the gather may read <see cref="StateOfRow"/>.</summary>
    public const int LookAhead = 64;

    /// <param name="states">The strip.</param>
    /// <param name="entryBytes">The size of one number in the largest arithmetic that will be used.</param>
    /// <param name="workers">The threads.</param>
    /// <param name="tiling">The tiles.</param>
    public Workspace(StateSpace states, int entryBytes, Workers workers, Tiling tiling)
    {
        (States, EntryBytes, Workers, Tiling) = (states, entryBytes, workers, tiling);
        (Prefixes, Starts) = Subtrees(states, tiling.TileStages);
        (ScratchLength, Streams) = (tiling.ScratchLength, tiling.Width >= 22);
        Tiles = new int[tiling.GatheredTiles];
        var places = new int[1 << tiling.FixedSites];
        for (int tile = 0, gathered = 0; tile < places.Length; tile++)
        {
            places[tile] = tile <= tiling.MirrorOf(tile) ? gathered++ : -1;
            if (places[tile] >= 0)
                Tiles[places[tile]] = tile;
        }
        StateOfRow = new((long)Tiles.Length * tiling.TileLength + LookAhead);
        Remainders = new(Prefixes.Length * tiling.RemainderLength * entryBytes);
        Scratch = new(workers.Count * ScratchLength * entryBytes);
        Input = new(states.Count + 1);
        Output = new(states.Count);
        StateOfRow.Claim(workers);
        Remainders.Claim(workers);
        new Span<int>(StateOfRow.Start, Tiling.Line).Fill(states.Count);
        workers.ShareChunks(states.Count, chunk => IndexRows(chunk, places));
    }

    public StateSpace States { get; }

    public int EntryBytes { get; }

    public Workers Workers { get; }

    public Tiling Tiling { get; }

    /// <summary>Whether the remainders are too large for any cache.</summary>
    public bool Streams { get; }

    public long ScratchLength { get; }

    /// <summary>The tiles that are gathered: one of each mirror pair.</summary>
    public int[] Tiles { get; }

    /// <summary>The first state of each subtree: of the states that agree in the sites on which a tile's stages depend.</summary>
    public ulong[] Prefixes { get; }

    /// <summary>The index of that state, and last the number of states.</summary>
    public int[] Starts { get; }

    /// <summary>The state of every row of those tiles. The empty row has one past the last state.</summary>
    public Buffer<int> StateOfRow { get; }

    public Buffer<byte> Remainders { get; }

    public Buffer<byte> Scratch { get; }

    /// <summary>The vector to multiply: doubles or Reals, to suit the arithmetic.</summary>
    public Buffer<Real> Input { get; }

    /// <summary>The product, likewise.</summary>
    public Buffer<Real> Output { get; }

    public static long Bytes(int width, int entryBytes, int threads)
    {
        var tiling = Tiling.For(width);
        var entries = MostPrefixes(3 * tiling.TileStages) * tiling.RemainderLength
            + Workers.CountFor(width, threads) * tiling.ScratchLength;
        return sizeof(int) * (long)tiling.GatheredTiles * tiling.TileLength + entries * entryBytes
            + 2L * sizeof(Real) * Ida.States.Burnside(width);
    }

    public void Dispose()
    {
        StateOfRow.Dispose();
        Remainders.Dispose();
        Scratch.Dispose();
        Input.Dispose();
        Output.Dispose();
    }

    // A prefix of m sites repeats a pattern that is less than all its rotations, and at most 2^p/p patterns of length p are.
    private static long MostPrefixes(int m) => m == 0 ? 1 : Enumerable.Range(1, m).Sum(p => (1L << p) / p);

    private static (ulong[] Prefixes, int[] Starts) Subtrees(StateSpace states, int stages)
    {
        var lowSites = states.Width - 3 * stages;
        var (prefixes, starts) = (new List<ulong>(), new List<int> { 0 });
        while (starts[^1] < states.Count)
        {
            prefixes.Add(states.Patterns[starts[^1]]);
            var last = states.Patterns.AsSpan().BinarySearch(prefixes[^1] | Rows.Full(lowSites));
            starts.Add(last >= 0 ? last + 1 : ~last);
        }
        return ([.. prefixes], [.. starts]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void IndexRows(Chunk chunk, int[] places)
    {
        var (n, sites, patterns) = (States.Width, Tiling.TileSites, States.Patterns);
        var (table, within) = ((nint)StateOfRow.Start, Rows.Full(sites));
        var unused = 0;
        for (var state = chunk.Start; state < chunk.End; state++)
        {
            for (var image = 0; image < 2; image++)
            {
                var row = image == 0 ? patterns[state] : Rows.Mirrored(patterns[state], n);
                for (var turn = 0; turn < n; turn++, row = Rows.Rotated(row, n))
                {
                    // Half the rows have no place, at random. A mask sends them to a dummy, where a branch would be mispredicted.
                    nint place = places[row >> sites], none = place >> 31;
                    *(int*)((table + sizeof(int) * (place << sites | (nint)(row & within))) & ~none | (nint)(&unused) & none) =
                        state;
                }
            }
        }
    }
}
