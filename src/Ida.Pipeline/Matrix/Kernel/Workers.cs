namespace Ida;

/// <summary>
/// Threads that share out independent pieces of work. No piece's result depends on who does it, so neither do the digits.
/// After a cancellation the remaining pieces are skipped: the caller must check <see cref="Cancelled"/> before it uses the
/// output.
/// </summary>
internal sealed class Workers(int count, CancellationToken cancellation)
{
    // Below this width a whole product takes less time than waking a thread.
    private const int NarrowestShared = 17;

    public int Count => count;

    public bool Cancelled => cancellation.IsCancellationRequested;

    public static Workers For(int width, SolverOptions options) => new(CountFor(width, options.Threads), options.Cancellation);

    public static int CountFor(int width, int threads) => width < NarrowestShared ? 1 : Math.Min(threads, 256);

    /// <summary>Calls work(worker, piece) once for each piece.</summary>
    public void Share(int pieces, Action<int, int> work)
    {
        var taken = -1;
        if (count == 1 || pieces == 1)
            Take(0);
        else
            Parallel.For(0, Math.Min(count, pieces), Take);

        void Take(int worker)
        {
            for (int piece; !Cancelled && (piece = Interlocked.Increment(ref taken)) < pieces;)
                work(worker, piece);
        }
    }

    /// <summary>Calls work(chunk) for each chunk of a vector. The chunks are the same for any number of threads.</summary>
    public void ShareChunks(int length, Action<Chunk> work) =>
        Share(Chunk.CountIn(length), (_, index) => work(Chunk.At(index, length)));

    /// <summary>
    /// The same from the last chunk to the first, so as to begin with what a forward pass has left in the cache.
    /// </summary>
    public void ShareChunksBackwards(int length, Action<Chunk> work) =>
        Share(Chunk.CountIn(length), (_, index) => work(Chunk.At(Chunk.CountIn(length) - 1 - index, length)));
}

/// <summary>A stretch of a vector that fits in the fastest cache.</summary>
internal readonly record struct Chunk(int Index, int Start, int End)
{
    public const int Size = 2048;

    public static Chunk At(int index, int length) => new(index, index * Size, Math.Min(length, (index + 1) * Size));

    public static int CountIn(int length) => (length + Size - 1) / Size;
}
