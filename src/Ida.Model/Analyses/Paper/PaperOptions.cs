namespace Ida;

/// <summary>How much of the paper to compute, and how to use the machine for it.</summary>
public sealed record PaperOptions
{
    /// <summary>The paper's own widest strip.</summary>
    public static int PaperWidth => 18;

    /// <summary>
    /// The widest strip, from 6. Less than the paper's gives a quick run, which leaves some claims unjudged;
    /// more carries Tables 1 to 3 and the ensembles that many sites further.
    /// </summary>
    public int MaxWidth { get; init; } = PaperWidth;

    /// <summary>How many parts of the paper run side by side, sharing the solver. It changes no digit.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Told when each part is finished, by one thread at a time.</summary>
    public IProgress<PaperProgress>? Progress { get; init; }
}

/// <summary>One more part of the paper is finished.</summary>
/// <param name="Section">Which part, as in "Table 1".</param>
/// <param name="Done">How many are finished.</param>
/// <param name="Total">How many there are.</param>
public sealed record PaperProgress(string Section, int Done, int Total);
