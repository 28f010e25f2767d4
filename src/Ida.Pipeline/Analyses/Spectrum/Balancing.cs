using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Ida;

/// <summary>
/// Two ways to choose the scaling of a <see cref="BalancedMatrix"/>. Neither needs to converge: rough ones will do.
/// </summary>
internal static class Balancing
{
    // Keeps a vector positive where a rule is reducible or an entry would underflow.
    private const double Floor = 1e-150;

    /// <summary>
    /// By the leading vectors, which gives λ_1 the condition number 1. It suits the eigenvalues that are not far below.
    /// </summary>
    public static BalancedMatrix ByLeadingVectors(PlainProducts products) =>
        new(products, RoughLeadingVector(products, Side.Right), RoughLeadingVector(products, Side.Left));

    /// <summary>
    /// Osborne's balance, in which each row of B has the same sum as its column.
    /// It takes longer to find, and suits eigenvalues far
    /// below λ_1. Each step multiplies D by (row/column)^¼. That alone spreads as slowly as diffusion, so the step has momentum.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static BalancedMatrix ByRowsAndColumns(BalancedMatrix start)
    {
        var (products, r, l) = (start.Products, start.RightScale[..], start.LeftScale[..]);
        var (rows, factors, negligible) = (new double[r.Length], Ones(r.Length), 1e-30 * start.Norm);
        for (var step = 0; step < 4 * products.States.Width + 20 && !products.Workers.Cancelled; step++)
        {
            products.Apply(Side.Right, r).CopyTo(rows);
            var columns = products.Apply(Side.Left, l);
            for (var i = 0; i < r.Length; i++)
            {
                var ratio = Math.Clamp((rows[i] / r[i] + negligible) / (columns[i] / l[i] + negligible), 1e-8, 1e8);
                // (previous³ · ratio)^¼
                r[i] *= factors[i] = Math.Sqrt(Math.Sqrt(factors[i] * factors[i] * factors[i] * ratio));
            }
            Normalize(r);
            for (var i = 0; i < r.Length; i++)
                l[i] = 1 / (r[i] * products.States.Sizes[i]);
            Normalize(l);
        }
        return new(products, r, l);
    }

    /// <summary>Scales a vector so that its largest entry is 1, and lifts the smallest to a floor.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Normalize(double[] vector)
    {
        var largest = vector.Max();
        for (var i = 0; i < vector.Length; i++)
            vector[i] = largest == 0 ? 1 : Math.Max(vector[i] / largest, Floor);
    }

    // Steps v ← Tv give each entry its order of magnitude. Steps v ← v + Tv then settle a periodic matrix too.
    [MethodImpl(AggressiveOptimization)]
    private static double[] RoughLeadingVector(PlainProducts products, Side side)
    {
        var (plainSteps, v, image) = (products.States.Width + 10, Ones(products.States.Count), new double[products.States.Count]);
        for (var step = 0; step < plainSteps + 10 && !products.Workers.Cancelled; step++)
        {
            products.Apply(side, v).CopyTo(image);
            Normalize(image);
            for (var i = 0; i < v.Length; i++)
                v[i] = step < plainSteps ? image[i] : (v[i] + image[i]) / 2;
        }
        return v;
    }

    private static double[] Ones(int count) => [.. Enumerable.Repeat(1.0, count)];
}
