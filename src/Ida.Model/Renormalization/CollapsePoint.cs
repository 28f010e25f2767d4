namespace Ida;

/// <summary>A three-strip estimate of the collapse point, from the densities on the critical line.</summary>
/// <param name="Strips">The three widths.</param>
/// <param name="W">The interaction w(θ) at the fixed point of ψ.</param>
/// <param name="Psi">The exponent ψ = (1 − ν∥)/ν⊥ there.</param>
public sealed record CollapsePoint(Triple Strips, Uncertain W, Uncertain Psi) : IStripRow
{
    /// <inheritdoc/>
    public int Width => Strips.Middle;
}
