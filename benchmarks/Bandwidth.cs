using System.Diagnostics;

namespace Ida.Benchmarks;

/// <summary>
/// How near one product comes to the speed of memory, measured by copying a large array on the same two threads.
/// </summary>
internal static unsafe class Bandwidth
{
    public static void Run()
    {
        const int piece = 1 << 25, pieces = 16;
        var workers = new Workers(2, default);
        using var source = new Buffer<byte>((long)piece * pieces);
        using var target = new Buffer<byte>((long)piece * pieces);
        source.Span.Fill(1);
        var copy = 2.0 * piece * pieces / Seconds(() => workers.Share(pieces, (_, k) =>
            source.Span.Slice(k * piece, piece).CopyTo(target.Span[(k * piece)..])));
        Console.WriteLine(
            $"copy: {copy / 1e9:F1} GB/s, read and written\nwidth  ms per product  least MB moved  GB/s  of the copy");

        for (var width = 22; width <= 26; width += 2)
        {
            var (states, tiling) = (States.Enumerate(width).OrThrow(), Tiling.For(width));
            using var space = new Workspace(states, sizeof(double), workers, tiling);
            using var product =
                Product.Create(space, new Weights(tiling, Animals.Rule(0.06005, 3.8145), Side.Right), Precision.Double);
            new Span<double>(space.Input.Start, states.Count).Fill(1);
            // The index table is read, the remainders are written and read, and each state has a pattern, an input and an output.
            var bytes = 4.0 * space.Tiles.Length * tiling.TileLength + 16.0 * space.Prefixes.Length * tiling.RemainderLength
                + 24.0 * states.Count;
            var seconds = Seconds(product.Run);
            var rate = bytes / seconds;
            Console.WriteLine($"{width,5} {1e3 * seconds,15:F1} {bytes / 1e6,15:F0} {rate / 1e9,5:F1} {rate / copy,12:P0}");
        }
    }

    private static double Seconds(Action work) => Timed.Median(Enumerable.Range(0, 11).Select(_ =>
    {
        var clock = Stopwatch.StartNew();
        work();
        return clock.Elapsed.TotalSeconds;
    }));
}
