namespace Ida;

/// <summary>How fast two strips of the compact phase approach the infinite lattice.</summary>
/// <param name="Width">The wider of the two.</param>
/// <param name="K">The rate in ξ_n(x_D) ~ e^(Kn).</param>
/// <param name="KPrime">The rate in x̃_n − x_D ~ e^(−K′n).</param>
/// <param name="Kappa">The effective exponent in ξ_n(x_D) ~ n^κ. It has no limit.</param>
public sealed record CompactRate(int Width, Uncertain K, Uncertain KPrime, Uncertain Kappa) : IStripRow
{
    /// <summary>K/K′, the exponent in ξ ~ (x̃_n − x)^(−K/K′). The paper conjectures that it tends to 1.</summary>
    public Uncertain Ratio => K / KPrime;
}
