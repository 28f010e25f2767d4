namespace Ida;

/// <summary>
/// The three independent exponents of the collapse point, and those that scaling derives from them, with propagated errors.
/// </summary>
/// <param name="Kappa">κ = ν∥/ν⊥, the same for both fields. It should be z of directed percolation.</param>
/// <param name="NuPerpTheta">ν⊥θ, for the width of an animal against its mass.</param>
/// <param name="NuPerpThermal">ν⊥t, which should be ν⊥ of directed percolation.</param>
public sealed record CollapseExponents(Uncertain Kappa, Uncertain NuPerpTheta, Uncertain NuPerpThermal)
{
    /// <summary>ν∥θ = κ ν⊥θ.</summary>
    public Uncertain NuParTheta => Kappa * NuPerpTheta;

    /// <summary>ν∥t = κ ν⊥t, which should be ν∥ of directed percolation.</summary>
    public Uncertain NuParThermal => Kappa * NuPerpThermal;

    /// <summary>φ = ν∥θ/ν∥t = ν⊥θ/ν⊥t, which should be σ of directed percolation.</summary>
    public Uncertain Phi => NuPerpTheta / NuPerpThermal;

    /// <summary>ψ = (1 − ν∥θ)/ν⊥θ = 1/ν⊥θ − κ.</summary>
    public Uncertain Psi => 1 / NuPerpTheta - Kappa;

    /// <summary>
    /// β_t = (1 − ψ) ν⊥t, in ρ ~ (w − w(θ))^β_t along the critical line. It should be β of directed percolation.
    /// </summary>
    public Uncertain BetaThermal => (1 - Psi) * NuPerpThermal;

    /// <summary>β_x = ν∥θ + ν⊥θ − 1, in ρ ~ (x − x_c)^β_x at the collapse.</summary>
    public Uncertain BetaX => (Kappa + 1) * NuPerpTheta - 1;
}
