namespace Ida;

/// <summary>The point at which one strip's correlation length diverges: the root of λ = 1.</summary>
/// <param name="Width">The strip's width n.</param>
/// <param name="X">The fugacity x̃_n at the root.</param>
/// <param name="Density">The fraction of sites that a very large animal occupies there.</param>
public sealed record CriticalPoint(int Width, Uncertain X, Uncertain Density) : IStripRow
{
    /// <summary>The free energy per site, f/kT = ln x̃_n.</summary>
    public Uncertain FreeEnergy => Uncertain.Log(X);
}
