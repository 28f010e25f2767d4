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

    /// <summary>to[row] = from[row read backwards]. It goes by blocks of 8 × 8, so that each cache line is used whole.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Mirror(T* from, T* to, int sites)
    {
        var (eighth, middles) = ((nint)Parts << (sites - 3), 1 << (sites - 6));
        for (var middle = 0; middle < middles; middle++)
        {
            var source = (double*)from + (nint)(Rows.Mirrored((ulong)middle, sites - 3) * (ulong)Parts);
            var target = (double*)to + middle * Tiling.Line * Parts;
            for (var high = 0; high < 8; high++, target += eighth)
            {
                var backwards = (high & 1) << 2 | high & 2 | high >> 2;
                for (var part = 0; part < Parts; part++)
                {
                    double* a = source + Place(backwards) + part * T.Count, b = target + part * T.Count;
                    (b[Place(0)], b[Place(1)], b[Place(2)], b[Place(3)]) = (a[0], a[4 * eighth], a[2 * eighth], a[6 * eighth]);
                    (b[Place(4)], b[Place(5)], b[Place(6)], b[Place(7)]) = (a[eighth], a[5 * eighth], a[3 * eighth], a[7 * eighth]);
                }
            }
        }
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
