using System.Runtime.CompilerServices;

namespace Ida;

/// <summary>
/// The rightmost eigenvalue of Arnoldi's small Hessenberg matrix H, and its eigenvector scaled to begin with 1.
/// </summary>
/// <param name="Value">The eigenvalue θ.</param>
/// <param name="Vector">The eigenvector y.</param>
/// <param name="InverseGaps">|Σ 1/(θ − θ_j)| over the other eigenvalues: how much a residual is magnified in the vector.</param>
internal sealed record RitzPair(double Value, double[] Vector, double InverseGaps)
{
    /// <summary>
    /// Hyman's method. For a trial θ, every row of (H − θ)y = 0 but the first fixes y from the bottom up, and the first row is
    /// left with the characteristic polynomial p(θ). Laguerre's method on p, from the right, finds the rightmost root. Unlike a
    /// general eigensolver, this gives each y_j to full relative accuracy however small it is, which refinement depends on.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static RitzPair Rightmost(double[,] h, int size, double start)
    {
        var (y, slope, curvature) = (new double[size], new double[size], new double[size]);
        var (theta, inverseGaps, last) = (start, 0.0, false);
        y[size - 1] = 1;
        for (var iteration = 0; iteration < 200; iteration++)
        {
            var (p, dp, ddp) = (0.0, 0.0, 0.0);
            for (var j = size - 1; j >= 0; j--)
            {
                (p, dp, ddp) = (theta * y[j], theta * slope[j] + y[j], theta * curvature[j] + 2 * slope[j]);
                for (var k = j; k < size; k++)
                    (p, dp, ddp) = (p - h[j, k] * y[k], dp - h[j, k] * slope[k], ddp - h[j, k] * curvature[k]);
                if (j > 0)
                    (y[j - 1], slope[j - 1], curvature[j - 1]) = (p / h[j, j - 1], dp / h[j, j - 1], ddp / h[j, j - 1]);
            }
            inverseGaps = Math.Abs(ddp / (2 * dp));
            var newton = p / dp;
            if (last || !double.IsFinite(newton))
                break;
            // Where complex roots are near and the square root fails, Newton's step stands in. Both converge at least
            // quadratically.
            var radicand = (size - 1) * (size - 1 - size * newton * ddp / dp);
            theta -= radicand >= 0 ? size * newton / (1 + Math.Sqrt(radicand)) : newton;
            last = Math.Abs(newton) * inverseGaps < 1e-9;
        }
        return new(theta, Array.ConvertAll(y, entry => entry / y[0]), inverseGaps);
    }
}
