using System.Collections.Concurrent;

namespace Ida;

/// <summary>Independent computations on a few threads, started in the order given. After a failure no more are started.</summary>
internal sealed class SideBySide
{
    private readonly List<(string Name, Lazy<Fin<Unit>> Outcome)> parts = [];

    /// <summary>Adds a computation. The function returned gives its result, once <see cref="Run"/> has succeeded.</summary>
    public Func<T> Add<T>(string name, Func<Fin<T>> compute)
    {
        var result = new Lazy<Fin<T>>(compute);
        parts.Add((name, new(() => result.Value.Map(_ => Unit.Default))));
        return () => result.Value.OrThrow();
    }

    public Fin<Unit> Run(int threads, IProgress<PaperProgress>? progress)
    {
        var (done, turn) = (0, new Lock());
        var inOrder = Partitioner.Create(parts, EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(inOrder, new() { MaxDegreeOfParallelism = threads }, (part, loop) =>
        {
            if (part.Outcome.Value.IsFail)
            {
                loop.Break();
                return;
            }
            lock (turn)
                progress?.Report(new(part.Name, ++done, parts.Count));
        });
        // Break lets all earlier parts finish, so the failure is the one that a single thread would meet.
        return parts.Sweep(part => part.Outcome.Value).Map(_ => Unit.Default);
    }
}
