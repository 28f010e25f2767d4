using System.Runtime.InteropServices;

namespace Ida;

/// <summary>
/// The kernel's two products in double, for vectors of any sign. After a cancellation their output means nothing.
/// </summary>
internal sealed class PlainProducts : IDisposable
{
    private readonly Workspace space;
    private readonly Product right, left;
    private readonly Action afterProduct;

    public PlainProducts(TransferMatrix matrix, SolverOptions options, Action afterProduct)
    {
        var n = matrix.States.Width;
        (space, this.afterProduct) = (new(matrix.States, sizeof(double), Workers.For(n, options), Tiling.For(n)), afterProduct);
        right = Product.Create(space, new Weights(space.Tiling, matrix.Rule, Side.Right), Precision.Double);
        left = Product.Create(space, new Weights(space.Tiling, matrix.Rule, Side.Left), Precision.Double);
    }

    public StateSpace States => space.States;

    public Workers Workers => space.Workers;

    /// <summary>A bound on the rounding error of a product, relative to the product with |v|.</summary>
    public double Rounding => Product.Rounding(States.Width, Precision.Double);

    public static long Bytes(int width, int threads) => Workspace.Bytes(width, sizeof(double), threads);

    /// <summary>Tv or vT, which stays valid until the next product.</summary>
    public ReadOnlySpan<double> Apply(Side side, ReadOnlySpan<double> vector)
    {
        if (!Workers.Cancelled)
        {
            vector[..States.Count].CopyTo(MemoryMarshal.Cast<Real, double>(space.Input.Span));
            (side == Side.Right ? right : left).Run();
            afterProduct();
        }
        return MemoryMarshal.Cast<Real, double>(space.Output.Span)[..States.Count];
    }

    public void Dispose()
    {
        right.Dispose();
        left.Dispose();
        space.Dispose();
    }
}
