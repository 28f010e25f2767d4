namespace Ida;

/// <summary>
/// The equations of phenomenological renormalization. Near a critical point ξ_n = n^κ F(n^(1/ν⊥) (t − t_c)),
/// so at t_c the exponent κ between the narrow and middle strips equals that between the middle and wide ones.
/// </summary>
internal sealed record ThreeStrips(Real At, Strip Narrow, Strip Middle, Strip Wide)
{
    /// <summary>κ = ln(ξ_wide/ξ_middle)/ln(n_wide/n_middle).</summary>
    public Uncertain Kappa => KappaBetween(Middle, Wide);

    /// <summary>1/ν⊥ = ln(ξ′_wide/ξ′_middle)/ln(n_wide/n_middle) − κ, where ξ′ = dξ/dt.</summary>
    public Uncertain NuPerp => 1 / (Strip.Exponent(Middle.Width, Middle.XiSlope, Wide.Width, Wide.XiSlope) - Kappa);

    /// <summary>ν∥ = κ ν⊥.</summary>
    public Uncertain NuPar => Kappa * NuPerp;

    /// <summary>The difference of the two values of κ. It is zero at the fixed point, and positive above it.</summary>
    public Probe<ThreeStrips> Mismatch =>
        new(At, Kappa - KappaBetween(Narrow, Middle), KappaSlope(Middle, Wide) - KappaSlope(Narrow, Middle), this);

    private static Uncertain KappaBetween(Strip a, Strip b) => Strip.Exponent(a.Width, a.Xi, b.Width, b.Xi);

    private static Real KappaSlope(Strip a, Strip b) =>
        (b.XiSlope / b.Xi - a.XiSlope / a.Xi).Value / Real.Log((Real)b.Width / a.Width);
}
