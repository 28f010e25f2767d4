using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Ida;

/// <summary>
/// One cycle of Arnoldi's method on the balanced matrix B = D⁻¹TD/λ₀ − 1, where D is the current vector v and λ₀ is near λ.
/// The eigenvector of B is then close to the vector of ones, so every entry of v is improved by the same relative amount.
/// On T itself, whose entries span many orders of magnitude, Arnoldi's method converges to a wrong value with a small residual.
/// </summary>
internal sealed unsafe class Arnoldi : IDisposable
{
    // Enough for one cycle to gain 15 digits on any strip that fits in memory. A restart would cost half as many products again.
    private const int MostSteps = 60;
    private const int Slots = 2 * MostSteps;

    public const int BytesPerState = (MostSteps + 3) * sizeof(double);

    private readonly Workspace space;
    private readonly int count, length;
    private readonly Buffer<double> vectors;
    private readonly double[] partial;

    public Arnoldi(Workspace space)
    {
        (this.space, count, length) = (space, space.States.Count, (space.States.Count + 7) / 8 * 8);
        vectors = new((MostSteps + 3L) * length);
        partial = new double[Chunk.CountIn(length) * Slots];
        Open(0);
        Open(1);
    }

    /// <summary>
    /// B·1 = (Tv)_i/(λ₀v_i) − 1. The caller fills it, in extended precision if need be; all that follows is in double.
    /// </summary>
    public double* Residual => Basis(1);

    /// <summary>After a cycle, δ: the better vector is v_i (1 + δ_i).</summary>
    public double* Correction => Basis(0);

    // D and 1/(λ₀D) lie before the basis, so that what is in use is always the start of the buffer.
    private double* Scale => vectors.Start;

    private double* InverseScale => vectors.Start + length;

    /// <summary>Runs until no entry of the new residual should exceed the goal, or the basis is full.</summary>
    public RitzPair Cycle(Real* v, double lambda, double largestResidual, double goal, Action product)
    {
        var most = Math.Min(MostSteps, count);
        var (h, gram) = (new double[most + 1, most], new double[most, most]);
        space.Workers.ShareChunks(count, chunk => Balance(chunk, v, lambda));
        // Scalar products are means over the states where v is not zero, so that the vector of ones has length 1.
        var support = Sum(0);
        for (var steps = 1; ; steps++)
        {
            var largest = Orthogonalize(steps, support, h, gram);
            var ritz = RitzPair.Rightmost(h, steps, largestResidual);
            if (!(largest * Math.Abs(ritz.Vector[^1]) > goal) || largest == 0 || steps == Math.Min(MostSteps, support)
                || space.Workers.Cancelled)
            {
                space.Workers.ShareChunks(length, chunk => Combine(chunk, ritz.Vector));
                return ritz;
            }
            space.Workers.ShareChunks(count, chunk => NormalizeAndScale(chunk, Basis(steps), 1 / h[steps, steps - 1]));
            product();
            Open(steps + 1);
        }
    }

    public void Dispose() => vectors.Dispose();

    private double* Basis(int j) => vectors.Start + (j + 2L) * length;

    // A vector takes memory only once it is needed. It is padded with zeros to whole registers.
    private void Open(int j)
    {
        vectors.Claim(space.Workers, Basis(j + 1) - vectors.Start);
        new Span<double>(Basis(j) + count, length - count).Clear();
    }

    // Gram–Schmidt for basis vector j, giving column j − 1 of H. Returns the largest entry of what remains.
    // One classical pass loses orthogonality just as the iteration converges. So it also measures how far the basis is from
    // orthonormal, and two Gauss–Seidel sweeps on that small Gram matrix do the work of a second pass.
    [MethodImpl(AggressiveOptimization)]
    private double Orthogonalize(int j, double support, double[,] h, double[,] gram)
    {
        space.Workers.ShareChunks(length, chunk => Project(chunk, j));
        var (projections, overlaps) = (new double[j], new double[j]);
        for (var k = 0; k < j; k++)
        {
            projections[k] = Sum(2 * k) / support;
            gram[j - 1, k] = gram[k, j - 1] = Sum(2 * k + 1) / support;
        }
        for (var sweep = 0; sweep < 2; sweep++)
        {
            for (var k = 0; k < j; k++)
            {
                var unexplained = projections[k];
                for (var other = 0; other < j; other++)
                    unexplained -= gram[k, other] * overlaps[other];
                h[k, j - 1] = overlaps[k] += unexplained;
            }
        }
        space.Workers.ShareChunksBackwards(length, chunk => Subtract(chunk, overlaps));
        h[j, j - 1] = Math.Sqrt(Sum(0) / support);
        var largest = 0.0;
        for (var index = 1; index < partial.Length; index += Slots)
            largest = Math.Max(largest, partial[index]);
        return largest;
    }

    // Chunks keep their own partial sums, which are added in order: the result does not depend on the threads.
    private ref double Partial(Chunk chunk, int slot) => ref partial[chunk.Index * Slots + slot];

    [MethodImpl(AggressiveOptimization)]
    private double Sum(int slot)
    {
        var sum = 0.0;
        for (var index = slot; index < partial.Length; index += Slots)
            sum += partial[index];
        return sum;
    }

    [MethodImpl(AggressiveOptimization)]
    private void Balance(Chunk chunk, Real* v, double lambda)
    {
        double* ones = Basis(0), scale = Scale, inverse = InverseScale;
        var support = 0.0;
        for (var i = chunk.Start; i < chunk.End; i++)
        {
            scale[i] = v[i].High;
            inverse[i] = scale[i] > 0 ? 1 / (lambda * scale[i]) : 0;
            support += ones[i] = scale[i] > 0 ? 1 : 0;
        }
        Partial(chunk, 0) = support;
    }

    [MethodImpl(AggressiveOptimization)]
    private void NormalizeAndScale(Chunk chunk, double* q, double factor)
    {
        double* input = (double*)space.Input.Start, scale = Scale;
        for (var i = chunk.Start; i < chunk.End; i++)
            input[i] = scale[i] * (q[i] *= factor);
    }

    [MethodImpl(AggressiveOptimization)]
    private void Project(Chunk chunk, int j)
    {
        double* q = Basis(j), previous = Basis(j - 1), output = (double*)space.Output.Start, inverse = InverseScale;
        for (int i = chunk.Start, end = j > 1 ? Math.Min(chunk.End, count) : 0; i < end; i++)
            q[i] = output[i] * inverse[i] - previous[i];
        for (var k = 0; k < j; k++)
            (Partial(chunk, 2 * k), Partial(chunk, 2 * k + 1)) = Dots(chunk, q, previous, Basis(k), next: Basis(k + 1));
    }

    [MethodImpl(AggressiveOptimization)]
    private void Subtract(Chunk chunk, double[] overlaps)
    {
        var q = Basis(overlaps.Length);
        AddMultiples(chunk, q, -1, overlaps, first: 0);
        var largest = Vector256<double>.Zero;
        for (var i = chunk.Start; i < chunk.End; i += 4)
            largest = Vector256.MaxNative(largest, Vector256.Abs(Vector256.Load(q + i)));
        Partial(chunk, 0) = Dots(chunk, q, q, q, q).First;
        Partial(chunk, 1) = Math.Max(Math.Max(largest[0], largest[1]), Math.Max(largest[2], largest[3]));
    }

    // δ = Σ y_k q_k without its first term, the vector of ones, which would round the rest away.
    [MethodImpl(AggressiveOptimization)]
    private void Combine(Chunk chunk, double[] y)
    {
        new Span<double>(Correction + chunk.Start, chunk.End - chunk.Start).Clear();
        AddMultiples(chunk, Correction, +1, y, first: 1);
    }

    // Vector256 by name, not the widest there is: the order of the additions is then the same on every processor.
    [MethodImpl(AggressiveOptimization)]
    private static (double First, double Second) Dots(Chunk chunk, double* a, double* b, double* with, double* next)
    {
        Vector256<double> a0 = default, a1 = default, b0 = default, b1 = default;
        for (nint i = chunk.Start; i < chunk.End; i += 8)
        {
            // Prefetching: the processor cannot guess where the next basis vector lies.
            if (Sse.IsSupported)
                Sse.Prefetch1(next + i);
            Vector256<double> even = Vector256.Load(with + i), odd = Vector256.Load(with + i + 4);
            (a0, a1) = (a0 + Vector256.Load(a + i) * even, a1 + Vector256.Load(a + i + 4) * odd);
            (b0, b1) = (b0 + Vector256.Load(b + i) * even, b1 + Vector256.Load(b + i + 4) * odd);
        }
        (a0, b0) = (a0 + a1, b0 + b1);
        return (a0[0] + a0[1] + (a0[2] + a0[3]), b0[0] + b0[1] + (b0[2] + b0[3]));
    }

    // sum += ±Σ_k factors[k] q_k. Four vectors at a time keep more reads from memory in flight.
    [MethodImpl(AggressiveOptimization)]
    private void AddMultiples(Chunk chunk, double* sum, double sign, double[] factors, int first)
    {
        var k = first;
        for (; k + 4 <= factors.Length; k += 4)
        {
            double* a = Basis(k), b = a + length, c = b + length, d = c + length;
            Vector256<double> fa = Factor(k), fb = Factor(k + 1), fc = Factor(k + 2), fd = Factor(k + 3);
            for (nint i = chunk.Start; i < chunk.End; i += 4)
            {
                (Vector256.Load(sum + i) + fa * Vector256.Load(a + i) + fb * Vector256.Load(b + i)
                    + fc * Vector256.Load(c + i) + fd * Vector256.Load(d + i)).Store(sum + i);
            }
        }
        for (; k < factors.Length; k++)
        {
            var (a, fa) = ((nint)Basis(k), Factor(k));
            for (nint i = chunk.Start; i < chunk.End; i += 4)
                (Vector256.Load(sum + i) + fa * Vector256.Load((double*)a + i)).Store(sum + i);
        }

        Vector256<double> Factor(int index) => Vector256.Create(sign * factors[index]);
    }
}
