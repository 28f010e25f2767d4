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

    /// <summary>The scalar products of a vector with those from first up to end.</summary>
    public double[] Overlaps(double[] vector, int first, int end)
    {
        var (sums, parts) = (new double[end - first], new double[Chunk.CountIn(length), end - first]);
        workers.ShareChunks(length, chunk =>
        {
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
        var (vector, column) = (this[j], new double[j + 1]);
        for (var pass = 0; pass < 2; pass++)
        {
            var overlaps = Overlaps(vector, 0, j);
            workers.ShareChunks(length, chunk =>
            {
                for (var k = 0; k < j; k++)
                    AddMultiple(Packs(vector, chunk), -overlaps[k], Packs(vectors[k], chunk));
            });
            for (var k = 0; k < j; k++)
                column[k] += overlaps[k];
        }
        var remainder = column[j] = Math.Sqrt(Overlaps(vector, j, j + 1)[0]);
        for (var i = 0; remainder > 0 && i < vector.Length; i++)
            vector[i] /= remainder;
        return column;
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
