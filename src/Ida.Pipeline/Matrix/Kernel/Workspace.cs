using System.Runtime.CompilerServices;

namespace Ida;

/// <summary>The tables and buffers that all products on one strip share, whatever their rule, side or arithmetic.</summary>
internal sealed unsafe class Workspace : IDisposable
{
    /// <param name="states">The strip.</param>
    /// <param name="entryBytes">The size of one number in the largest arithmetic that will be used.</param>
    /// <param name="workers">The threads.</param>
    /// <param name="tiling">The tiles.</param>
    public Workspace(StateSpace states, int entryBytes, Workers workers, Tiling tiling)
    {
        (States, EntryBytes, Workers, Tiling) = (states, entryBytes, workers, tiling);
        (Prefixes, Starts) = Subtrees(states, tiling.Top);
        StateOfRow = new(1L << tiling.Width);
        Remainders = new(Prefixes.Length * tiling.RemainderLength * entryBytes);
        Scratch = new(workers.Count * tiling.ScratchLength * entryBytes);
        Input = new(states.Count + 1);
        Output = new(states.Count);
        new Span<int>(StateOfRow.Start, Weights.LeafLength).Fill(states.Count);
        workers.ShareChunks(states.Count, IndexRows);
    }

    public StateSpace States { get; }

    public int EntryBytes { get; }

    public Workers Workers { get; }

    public Tiling Tiling { get; }

    public bool Streams => States.Width >= 22;

    /// <summary>The first state of each subtree: of the states that agree in the sites on which the top steps depend.</summary>
    public ulong[] Prefixes { get; }

    /// <summary>The index of that state, and last the number of states.</summary>
    public int[] Starts { get; }

    /// <summary>The state of every row, laid out in the order in which it is read. The empty row has one past the last state.</summary>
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
        var entries = MostPrefixes(tiling.Top) * tiling.RemainderLength + Workers.CountFor(width, threads) * tiling.ScratchLength;
        return (sizeof(int) * (1L << tiling.Width)) + entries * entryBytes + 2L * sizeof(Real) * Ida.States.Burnside(width);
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
    private static long MostPrefixes(int top) => top == 0 ? 1 : Enumerable.Range(1, top + 1).Sum(p => (1L << p) / p);

    private static (ulong[] Prefixes, int[] Starts) Subtrees(StateSpace states, int top)
    {
        var lowSites = top == 0 ? states.Width : states.Width - top - 1;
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
    private void IndexRows(Chunk chunk)
    {
        var (n, tiling, patterns) = (States.Width, Tiling, States.Patterns);
        var table = StateOfRow.Start;
        for (var state = chunk.Start; state < chunk.End; state++)
        {
            var (row, mirror) = (patterns[state], Rows.Mirrored(patterns[state], n));
            for (var turn = 0; turn < n; turn++, row = Rows.Rotated(row, n), mirror = Rows.Rotated(mirror, n))
                table[tiling.Position(row)] = table[tiling.Position(mirror)] = state;
        }
    }
}
