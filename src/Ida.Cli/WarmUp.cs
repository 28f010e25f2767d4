namespace Ida;

/// <summary>
/// Most of start-up is the runtime compiling code on its first use. While the main thread reads the arguments, an idle processor
/// solves and prints one tiny strip for nobody, so that the solver and the tables are compiled by the time they are needed.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(() => Rehearse()) { IsBackground = true }.Start();
    }

    private static Fin<string> Rehearse() =>
        from widths in Widths.Parse("8")
        from xs in NumberList.Parse("--x", "0.3")
        from rows in widths.Sweep(width => Solvers.Default(new(width, Animals.Rule(xs[0], 1))))
        select rows.ToTable().ToCsv();
}
