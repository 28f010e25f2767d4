using System.Diagnostics;

namespace Ida;

/// <summary>
/// Shows a run's standing: a bar on a screen, and in a log plain lines that grow rarer. A quick run shows nothing.
/// </summary>
internal sealed class ProgressDisplay : IDisposable
{
    private const int BarLength = 20;

    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(0.25);
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(1);

    private readonly ManualResetEventSlim ended = new();
    private readonly Thread thread;

    // A thread of its own, since the solver may keep the whole pool busy.
    public ProgressDisplay(WorkMeter meter, Terminal terminal)
    {
        thread = new Thread(() => Show(meter, terminal)) { IsBackground = true };
        thread.Start();
    }

    public static string Bar(Standing standing) =>
        $"[{new string('#', (int)(standing.Fraction * BarLength)).PadRight(BarLength, '-')}] {Line(standing)}";

    public static string Line(Standing standing) => standing.SecondsLeft is not { } seconds
        ? "working"
        : $"{(int)(100 * standing.Fraction)}%"
            + (standing.Steps > 1 ? $", row {standing.Step} of {standing.Steps}" : "")
            + (standing.Width > 0 ? $", width {standing.Width}" : "")
            + $", about {Duration(seconds)} left";

    public void Dispose()
    {
        ended.Set();
        thread.Join();
        ended.Dispose();
    }

    private static string Duration(double seconds) => seconds switch
    {
        < 90 => $"{Math.Max(1, Math.Ceiling(seconds))} s",
        < 90 * 60 => $"{seconds / 60:F0} min",
        _ => $"{seconds / 3600:F1} h",
    };

    private void Show(WorkMeter meter, Terminal terminal)
    {
        var clock = Stopwatch.StartNew();
        for (var wait = Quiet; !ended.Wait(wait);)
        {
            var (standing, columns) = (meter.Read(clock.Elapsed), terminal.Columns());
            if (columns > 0)
                terminal.Status(string.Concat(Bar(standing).Take(columns - 1)));
            else
                terminal.Note($"ida: after {Duration(Math.Floor(clock.Elapsed.TotalSeconds))}: {Line(standing)}");
            wait = columns > 0 ? Tick : 2 * wait < LongestSilence ? 2 * wait : LongestSilence;
        }
        terminal.Status("");
    }
}
