namespace Ida.Tests;

/// <summary>Options that cancel the work once it reports so much progress.</summary>
internal sealed class CancelAt(double fraction) : IProgress<SolveProgress>, IDisposable
{
    private readonly CancellationTokenSource source = new();

    public SolverOptions Options => new() { Cancellation = source.Token, Progress = this };

    public void Report(SolveProgress value)
    {
        if (value.Fraction >= fraction)
            source.Cancel();
    }

    public void Dispose() => source.Dispose();
}
