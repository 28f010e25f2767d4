using System.Globalization;

namespace Ida;

/// <summary>The flags that say how to use the machine, and Slurm's variables that stand in for them.</summary>
internal static class Machine
{
    public static Fin<SolverOptions> Options(Request request, Terminal terminal)
    {
        var all = new SolverOptions { Cancellation = terminal.Cancellation };
        // Not every cluster confines a job, so its allowance may be less than what the runtime sees.
        var cores = Math.Min(all.Threads, Granted("SLURM_CPUS_PER_TASK"));
        var bytes = (long)Granted("SLURM_MEM_PER_NODE") << 20;
        return from threads in request.Has(Flags.Threads) ? request.Integer(Flags.Threads, 1, 4096) : cores
               from memory in request[Flags.MaxMemory] is { } size ? Bytes(size) : bytes
               select all with { Threads = threads, MaxMemory = Math.Min(memory, all.MaxMemory) };

        int Granted(string variable) => Slurm(variable, terminal) is > 0 and var amount ? amount : int.MaxValue;
    }

    /// <summary>The request with --shard slurm spelled out as I/N.</summary>
    public static Fin<Request> WithArrayTask(Request request, Terminal terminal)
    {
        if (request[Flags.Shard] != "slurm")
            return request;
        var (task, count) = (Slurm("SLURM_ARRAY_TASK_ID", terminal), Slurm("SLURM_ARRAY_TASK_COUNT", terminal));
        if (task < 0 || count < 1)
            return new BadInput(
                "--shard slurm needs SLURM_ARRAY_TASK_ID and SLURM_ARRAY_TASK_COUNT. Submit with sbatch --array=1-N.");
        var first = Slurm("SLURM_ARRAY_TASK_MIN", terminal) is >= 0 and var least ? least : 1;
        var (step, last) = (Math.Max(1, Slurm("SLURM_ARRAY_TASK_STEP", terminal)), Slurm("SLURM_ARRAY_TASK_MAX", terminal));
        return last >= 0 && last != first + (count - 1L) * step
            ? new BadInput(
                "--shard slurm needs evenly spaced array tasks. For a few chosen ones, write --shard $SLURM_ARRAY_TASK_ID/N.")
            : request.With(Flags.Shard, $"{(task - first) / step + 1}/{count}");
    }

    private static int Slurm(string variable, Terminal terminal) =>
        int.TryParse(terminal.Variable(variable), NumberStyles.None, CultureInfo.InvariantCulture, out var value) ? value : -1;

    // K, M, G and T are powers of 1024, as in Slurm.
    private static Fin<long> Bytes(string size)
    {
        var text = size.ToUpperInvariant();
        text = text.EndsWith("IB", StringComparison.Ordinal) ? text[..^2] : text.EndsWith('B') ? text[..^1] : text;
        var power = text == "" ? 0 : "KMGT".IndexOf(text[^1]) + 1;
        return Real.TryParse(power == 0 ? text : text[..^1], out var amount)
            && Math.ScaleB(amount.High, 10 * power) is >= 1 and var bytes
            ? (long)Math.Min(bytes, long.MaxValue)
            : new BadInput($"--max-memory cannot be '{size}'. Give a size such as 500M or 8G.");
    }
}
