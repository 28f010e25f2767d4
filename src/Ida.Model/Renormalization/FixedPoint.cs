namespace Ida;

/// <summary>
/// A three-strip fixed point. The errors are those of the arithmetic, not the distance to the infinite lattice.
/// </summary>
/// <param name="Strips">The three widths.</param>
/// <param name="Critical">The family's parameter at the fixed point: x_c, y_c or p_c.</param>
/// <param name="Kappa">κ = ν∥/ν⊥, which percolation calls z.</param>
/// <param name="NuPerp">The exponent ν⊥ across the strip.</param>
/// <param name="NuPar">The exponent ν∥ along it.</param>
public sealed record FixedPoint(Triple Strips, Uncertain Critical, Uncertain Kappa, Uncertain NuPerp, Uncertain NuPar) : IStripRow
{
    /// <inheritdoc/>
    public int Width => Strips.Middle;

    /// <summary>ν∥ + ν⊥ − 1. For animals, scaling predicts this as β_x in ρ ~ (x − x_c)^β_x above the critical line.</summary>
    public Uncertain BetaX => NuPar + NuPerp - 1;
}
