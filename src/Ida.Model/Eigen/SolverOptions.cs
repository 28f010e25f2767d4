namespace Ida;

/// <summary>How a solve may use the machine. None of it changes a digit of the result.</summary>
public sealed record SolverOptions
{
    /// <summary>The most threads to use; by default one per processor.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The most bytes to use; by default what the runtime may use, which respects a container's limit.</summary>
    public long MaxMemory { get; init; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>Stops a solve within a fraction of a second. It then fails with <see cref="Cancelled"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Told after each product, on the solving thread.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }
}

/// <summary>How far one solve has come.</summary>
/// <param name="Problem">The solve.</param>
/// <param name="Fraction">An estimate of the part that is done. It is 1 once, when the solve has finished.</param>
public sealed record SolveProgress(EigenProblem Problem, double Fraction);
