using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Ida;

/// <summary>The least and the greatest ratio (Tv)_i/v_i where v_i > 0, each written as Reference × (1 + deviation).</summary>
/// <param name="Reference">λ₀, the ratio at the largest entry of v.</param>
/// <param name="Least">The least deviation.</param>
/// <param name="Greatest">The greatest deviation.</param>
/// <param name="Spreading">Whether Tv is appreciable at some state where v is zero.</param>
/// <param name="Gaps">Whether v has any zero.</param>
internal sealed record Ratios(Real Reference, double Least, double Greatest, bool Spreading, bool Gaps)
{
    public double Spread => Greatest - Least;
}

/// <summary>
/// The non-negative vector v that the solver improves, held in extended precision with its largest entry in [1, 2).
/// An entry that would near underflow is set to zero, so extreme weights and reducible rules are one and the same case.
/// </summary>
internal sealed unsafe class PerronVector : IDisposable
{
    public const int BytesPerState = 16;
    public const double Negligible = 1e-150;

    /// <summary>
    /// A state comes back from zero only well above <see cref="Negligible"/>, so that none flickers in and out.
    /// </summary>
    public const double Appreciable = 1e3 * Negligible;

    private readonly Workspace space;
    private readonly Buffer<Real> entries;
    private readonly int count;
    private int peak;

    public PerronVector(Workspace space)
    {
        (this.space, count, entries) = (space, space.States.Count, new(space.States.Count));
        entries.Claim(space.Workers);
    }

    public void StartFrom(StartVector guess) => Rescale([MethodImpl(AggressiveOptimization)] (chunk) =>
    {
        for (var i = chunk.Start; i < chunk.End; i++)
            Start[i] = guess[space.States.Patterns[i]];
    });

    public Real* Start => entries.Start;

    public ReadOnlySpan<Real> Entries => entries.Span;

    public bool IsZero => Start[peak] == 0;

    public PerronVector Copy()
    {
        var copy = new PerronVector(space) { peak = peak };
        Entries.CopyTo(copy.entries.Span);
        return copy;
    }

    /// <summary>Makes v the input of the next product.</summary>
    public void Load(Precision precision) => space.Workers.ShareChunks(count, chunk => Load(chunk, precision));

    /// <summary>Compares the product just made with v, and writes each state's deviation.</summary>
    public Ratios Compare(Precision precision, double* deviations)
    {
        var reference = Image(peak, precision) / Start[peak];
        var parts = new Ratios?[Chunk.CountIn(count)];
        space.Workers.ShareChunks(count, chunk => parts[chunk.Index] = Compare(chunk, precision, reference, deviations));
        var all = new Ratios(reference, 0, 0, Spreading: reference == 0, Gaps: false);
        foreach (var part in parts)
        {
            if (part is not null)
            {
                all = new(reference, Math.Min(all.Least, part.Least), Math.Max(all.Greatest, part.Greatest),
                    all.Spreading || part.Spreading, all.Gaps || part.Gaps);
            }
        }
        return all;
    }

    /// <summary>A step of the power method: v ← Tv.</summary>
    public void TakeImage(Precision precision) => Rescale(chunk =>
    {
        for (var i = chunk.Start; i < chunk.End; i++)
            Start[i] = Image(i, precision);
    });

    /// <summary>
    /// v_i ← v_i (1 + δ_i). Far from convergence that factor can be zero or negative, and the entry only shrinks.
    /// </summary>
    public void Correct(double* delta) => Rescale([MethodImpl(AggressiveOptimization)] (chunk) =>
    {
        for (var i = chunk.Start; i < chunk.End; i++)
            Start[i] *= delta[i] > -1 ? Real.FromParts(1, delta[i]) : Math.Clamp(-1 - delta[i], 1e-16, 0.5);
    });

    /// <summary>v ← Tv/λ + floor, without rescaling, which leaves no entry zero.</summary>
    public void Lift(Precision precision, Real lambda, double floor) => space.Workers.ShareChunks(count, chunk =>
    {
        for (var i = chunk.Start; i < chunk.End; i++)
            Start[i] = Image(i, precision) / lambda + floor;
    });

    [MethodImpl(AggressiveInlining)]
    public Real Image(int i, Precision precision) =>
        precision == Precision.Double ? ((double*)space.Output.Start)[i] : space.Output.Start[i];

    public void Dispose() => entries.Dispose();

    [MethodImpl(AggressiveOptimization)]
    private void Load(Chunk chunk, Precision precision)
    {
        Real* input = space.Input.Start, v = Start;
        for (var i = chunk.Start; i < chunk.End; i++)
        {
            if (precision == Precision.Double)
                ((double*)input)[i] = v[i].High;
            else
                input[i] = v[i];
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private Ratios Compare(Chunk chunk, Precision precision, Real reference, double* deviations)
    {
        var (least, greatest, spreading, gaps) = (0.0, 0.0, false, false);
        var v = Start;
        for (var i = chunk.Start; i < chunk.End; i++)
        {
            var (image, expected) = (Image(i, precision), reference * v[i]);
            var deviation = deviations[i] =
                v[i].High > 0 ? (image.High - expected.High + (image.Low - expected.Low)) / expected.High : 0;
            (least, greatest) = (Math.Min(least, deviation), Math.Max(greatest, deviation));
            gaps |= v[i].High == 0;
            spreading |= v[i].High == 0 && image.High > Appreciable * reference.High;
        }
        return new(reference, least, greatest, spreading, gaps);
    }

    // Updates v, then scales it by a power of two, which is exact.
    private void Rescale(Action<Chunk> update)
    {
        var peaks = new int[Chunk.CountIn(count)];
        space.Workers.ShareChunks(count, chunk =>
        {
            update(chunk);
            peaks[chunk.Index] = Peak(chunk);
        });
        peak = 0;
        foreach (var candidate in peaks)
            peak = Start[candidate].High > Start[peak].High ? candidate : peak;
        if (!IsZero)
        {
            var factor = Math.ScaleB(1, -Math.ILogB(Start[peak].High));
            space.Workers.ShareChunks(count, chunk => Scale(chunk, factor));
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private int Peak(Chunk chunk)
    {
        var best = chunk.Start;
        for (var i = chunk.Start; i < chunk.End; i++)
            best = Start[i].High > Start[best].High ? i : best;
        return best;
    }

    [MethodImpl(AggressiveOptimization)]
    private void Scale(Chunk chunk, double factor)
    {
        var v = Start;
        for (var i = chunk.Start; i < chunk.End; i++)
            v[i] = v[i].High * factor >= Negligible ? Real.FromParts(v[i].High * factor, v[i].Low * factor) : 0;
    }
}
