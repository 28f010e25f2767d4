using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics.LinearAlgebra;

namespace Ida;

/// <summary>
/// Long orthonormal vectors, allocated when first used. Sums run in an order that depends on neither threads nor processor.
/// </summary>
internal sealed class Basis(int size, Workers workers)
{
    private const int Lanes = 4;

    // Each is padded with zeros to whole registers.
    private readonly int length = (size + Lanes - 1) / Lanes * Lanes;
    private readonly List<double[]> vectors = [];

    public double[] this[int j]
    {
        get
        {
            while (vectors.Count <= j)
                vectors.Add(new double[length]);
            return vectors[j];
        }
    }

    /// <summary>
    /// The scalar products of a vector with those from first up to end, after taking off multiples of the first few.
    /// </summary>
    public double[] Overlaps(double[] vector, int first, int end, params double[] takenOff)
    {
        var (sums, parts) = (new double[end - first], new double[Chunk.CountIn(length), end - first]);
        workers.ShareChunks(length, chunk =>
        {
            // Both are done to a chunk while it is in the cache.
            for (var k = 0; k < takenOff.Length; k++)
                AddMultiple(Packs(vector, chunk), -takenOff[k], Packs(vectors[k], chunk));
            for (var k = first; k < end; k++)
                parts[chunk.Index, k - first] = Dot(Packs(vector, chunk), Packs(vectors[k], chunk));
        });
        for (var chunk = 0; chunk < parts.GetLength(0); chunk++)
        {
            for (var k = 0; k < sums.Length; k++)
                sums[k] += parts[chunk, k];
        }
        return sums;
    }

    /// <summary>
    /// Makes vector j orthonormal to those before it, by Gram–Schmidt done twice.
    /// Returns what it was in the new basis: its j overlaps, then the length that remained.
    /// </summary>
    public double[] Orthonormalize(int j)
    {
        var vector = this[j];
        var once = Overlaps(vector, 0, j);
        var twice = Overlaps(vector, 0, j, takenOff: once);
        var remainder = Math.Sqrt(Overlaps(vector, j, j + 1, takenOff: twice)[0]);
        foreach (ref var pack in MemoryMarshal.Cast<double, Vector256<double>>(vector.AsSpan()))
            pack /= remainder > 0 ? remainder : 1;
        return [.. once.Select((overlap, k) => overlap + twice[k]), remainder];
    }

    /// <summary>V ← VQ, for the vectors from first on.</summary>
    public void Recombine(int first, Matrix<double> q) => workers.ShareChunks(length, chunk =>
    {
        var packs = (chunk.End - chunk.Start) / Lanes;
        var sums = ArrayPool<Vector256<double>>.Shared.Rent(packs * q.ColumnCount);
        Array.Clear(sums);
        for (var column = 0; column < q.ColumnCount; column++)
        {
            for (var k = 0; k < q.RowCount; k++)
                AddMultiple(sums.AsSpan(column * packs, packs), q[k, column], Packs(vectors[first + k], chunk));
        }
        for (var column = 0; column < q.ColumnCount; column++)
            sums.AsSpan(column * packs, packs).CopyTo(Packs(vectors[first + column], chunk));
        ArrayPool<Vector256<double>>.Shared.Return(sums);
    });

    public void Swap(int j, int k) => (vectors[j], vectors[k]) = (vectors[k], vectors[j]);

    private static Span<Vector256<double>> Packs(double[] vector, Chunk chunk) =>
        MemoryMarshal.Cast<double, Vector256<double>>(vector.AsSpan(chunk.Start..chunk.End));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(Span<Vector256<double>> a, Span<Vector256<double>> b)
    {
        var sum = Vector256<double>.Zero;
        for (var i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum[0] + sum[1] + (sum[2] + sum[3]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddMultiple(Span<Vector256<double>> sum, double factor, Span<Vector256<double>> term)
    {
        for (var i = 0; i < sum.Length; i++)
            sum[i] += factor * term[i];
    }
}
