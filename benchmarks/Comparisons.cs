namespace Ida.Benchmarks;

/// <summary>Ratios of whole processes. The two sides take turns, so that a noisy machine slows both alike.</summary>
internal static class Comparisons
{
    private static readonly string Baselines = Path.Combine(AppContext.BaseDirectory, "baselines");

    /// <summary>Needs g++, pkg-config, Eigen and Spectra (Debian: g++ pkg-config libeigen3-dev libspectra-dev).</summary>
    public static void AgainstSpectra()
    {
        var (program, eigen) = (Path.Combine(Baselines, "spectra"), Timed.Run("pkg-config", "--cflags eigen3").Output);
        if (!File.Exists(program))
            Timed.Run("g++", $"-O3 -march=native -fopenmp -DNDEBUG {eigen} \"{program}.cpp\" -o \"{program}\"");
        Compare(5, ("Spectra, width 24", () => Timed.Run(program, "24 0.06005 3.8145")), ("Ida", () => Timed.Eigen(24)));
    }

    /// <summary>Needs SciPy (Debian: python3-scipy). PYTHON names another interpreter.</summary>
    public static void AgainstSciPy()
    {
        var python =
            Environment.GetEnvironmentVariable("PYTHON") ?? (File.Exists("/usr/bin/python3") ? "/usr/bin/python3" : "python3");
        var arguments = $"\"{Path.Combine(Baselines, "scipy_arpack.py")}\" 22 0.06005 3.8145";
        Compare(1, ("SciPy, width 22", () => Timed.Run(python, arguments)), ("Ida", () => Timed.Eigen(22)));
    }

    public static void Threads() =>
        Compare(3, ("one thread, width 26", () => Timed.Eigen(26, threads: 1)), ("two", () => Timed.Eigen(26)));

    public static void Extended() =>
        Compare(3, ("extended, width 24", () => Timed.Eigen(24, "extended")), ("double", () => Timed.Eigen(24)));

    public static void Reproduce()
    {
        var folder = Directory.CreateTempSubdirectory();
        var runs = Enumerable.Range(0, 3).Select(_ => Timed.Ida($"reproduce --out \"{folder.FullName}\"")).ToArray();
        folder.Delete(recursive: true);
        Print("the whole paper", runs);
    }

    private static void Compare(int rounds, (string Name, Func<Timed> Run) slow, (string Name, Func<Timed> Run) fast)
    {
        var runs = Enumerable.Range(0, rounds).Select(_ => (Slow: slow.Run(), Fast: fast.Run())).ToArray();
        Print(slow.Name, [.. runs.Select(run => run.Slow)]);
        Print(fast.Name, [.. runs.Select(run => run.Fast)]);
        var ratios = runs.Select(run => run.Slow.Seconds / run.Fast.Seconds).ToArray();
        Console.WriteLine($"ratio {Timed.Median(ratios):F2} (from {ratios.Min():F2} to {ratios.Max():F2})");
        Console.WriteLine($"outputs:\n  {runs[0].Slow.Output.Split('\n')[^1]}\n  {runs[0].Fast.Output.Split('\n')[^1]}");
    }

    private static void Print(string name, Timed[] runs) => Console.WriteLine(
        $"{name,-22} {Timed.Median(runs.Select(run => run.Seconds)),7:F2} s "
        + $"{runs.Max(run => run.PeakBytes) / 1e6,7:F0} MB   median of {runs.Length}");
}
