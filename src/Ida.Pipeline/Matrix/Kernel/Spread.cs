using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Ida;

/// <summary>The parts of a product that move numbers and compute nothing.</summary>
internal static unsafe class Spread<T> where T : unmanaged, IPack<T>
{
    // A pack holds one register for each double of its numbers: high and low parts, values and derivatives.
    private static int Parts { [MethodImpl(AggressiveInlining)] get => sizeof(T) / sizeof(double) / T.Count; }

    /// <summary>to[row] = vector[states[row]]. Prefetching: the entries are asked for well before they are needed.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Gather(T* to, void* vector, int* states, int packs)
    {
        for (var end = to + packs; to < end; to++, states += T.Count)
        {
            if (Sse.IsSupported)
            {
                for (var lane = 0; lane < T.Count; lane++)
                    Sse.Prefetch0((byte*)vector + (nint)states[Workspace.LookAhead + lane] * T.VectorEntryBytes);
            }
            T.Gather(to, vector, states);
        }
    }

    /// <summary>
    /// to[row] = from[row read backwards]. It goes by blocks of eight lines, which it first copies side by side:
    /// where they lie, a power of two apart, they would push each other out of the cache.
    /// </summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    [SkipLocalsInit]
    public static void Mirror(T* from, T* to, int sites)
    {
        nint eighth = Parts << (sites - 3), line = Tiling.Line * Parts;
        var copy = stackalloc double[8 * Tiling.Line * Parts];
        for (var middle = 0; middle < 1 << (sites - 6); middle++)
        {
            var source = (double*)from + (nint)Rows.Mirrored((ulong)middle, sites - 3) * Parts;
            for (nint high = 0; high < 8; high++)
                Unsafe.CopyBlock(copy + high * line, source + high * eighth, (uint)(sizeof(double) * Tiling.Line * Parts));
            double* block = copy, target = (double*)to + middle * line;
            for (var part = 0; part < Parts; part++, block += T.Count, target += T.Count)
            {
                Column(block + Place(0), target);
                Column(block + Place(4), target + eighth);
                Column(block + Place(2), target + 2 * eighth);
                Column(block + Place(6), target + 3 * eighth);
                Column(block + Place(1), target + 4 * eighth);
                Column(block + Place(5), target + 5 * eighth);
                Column(block + Place(3), target + 6 * eighth);
                Column(block + Place(7), target + 7 * eighth);
            }
        }
    }

    // One entry of each of eight lines, in the order 0, 4, 2, 6, 1, 5, 3, 7, makes a new line.
    [MethodImpl(AggressiveInlining)]
    private static void Column(double* a, double* b)
    {
        (b[Place(0)], b[Place(1)], b[Place(2)], b[Place(3)]) = (a[0], a[32 * Parts], a[16 * Parts], a[48 * Parts]);
        (b[Place(4)], b[Place(5)], b[Place(6)], b[Place(7)]) = (a[8 * Parts], a[40 * Parts], a[24 * Parts], a[56 * Parts]);
    }

    /// <summary>Streaming writes past the cache, which saves reading the old contents from memory first.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Copy(T* from, T* to, nint packs, bool streaming)
    {
        for (nint i = 0; i < packs * T.Count * Parts; i += Vector<double>.Count)
        {
            if (streaming)
                Vector.Load((double*)from + i).StoreAlignedNonTemporal((double*)to + i);
            else
                Vector.Load((double*)from + i).Store((double*)to + i);
        }
    }

    // Where an entry of a line begins, in doubles.
    [MethodImpl(AggressiveInlining)]
    private static int Place(int entry) => (entry & -T.Count) * Parts + (entry & (T.Count - 1));
}
