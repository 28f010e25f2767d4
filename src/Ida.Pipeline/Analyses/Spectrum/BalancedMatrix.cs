using System.Runtime.CompilerServices;

namespace Ida;

/// <summary>
/// B = D⁻¹TD/μ, with D = √(r/(l s)) for two positive vectors r and l, and s the size of a state. Any such B has the eigenvalues
/// of T/μ. If Tr ≤ ar and lT ≤ bl, then μ = √(ab) makes ‖B‖ ≤ 1 (Schur's test). A good choice brings μ near λ,
/// while the norm of T itself lies many orders of magnitude above λ, which is what ruins its eigenvalues.
/// </summary>
internal sealed class BalancedMatrix(PlainProducts products, double[] r, double[] l)
{
    public PlainProducts Products => products;

    /// <summary>D, with its largest entry 1 so that no product overflows.</summary>
    public double[] RightScale { get; } = Scale(r, l, products.States);

    /// <summary>The same for the transpose.</summary>
    public double[] LeftScale { get; } = Scale(l, r, products.States);

    /// <summary>μ. It is 0 only if the whole matrix is.</summary>
    public double Norm { get; } =
        Math.Sqrt(GreatestRatio(products, Side.Right, r)) * Math.Sqrt(GreatestRatio(products, Side.Left, l));

    /// <summary>Bv, or on the left its plain transpose times v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(Side side, ReadOnlySpan<double> vector, Span<double> image)
    {
        var (scale, inverseNorm) = (side == Side.Right ? RightScale : LeftScale, Norm == 0 ? 0 : 1 / Norm);
        for (var i = 0; i < scale.Length; i++)
            image[i] = vector[i] * scale[i];
        var output = products.Apply(side, image);
        for (var i = 0; i < scale.Length; i++)
            image[i] = output[i] * inverseNorm / scale[i];
    }

    private static double[] Scale(double[] own, double[] other, StateSpace states)
    {
        var scale = new double[own.Length];
        for (var i = 0; i < scale.Length; i++)
            scale[i] = Math.Sqrt(own[i] / (other[i] * states.Sizes[i]));
        Balancing.Normalize(scale);
        return scale;
    }

    private static double GreatestRatio(PlainProducts products, Side side, double[] vector)
    {
        var image = products.Apply(side, vector);
        var ratio = 0.0;
        for (var i = 0; i < vector.Length; i++)
            ratio = Math.Max(ratio, image[i] / vector[i]);
        return ratio;
    }
}
