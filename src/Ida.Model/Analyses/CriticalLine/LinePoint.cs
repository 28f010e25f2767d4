namespace Ida;

/// <summary>One point of the critical line of the infinite lattice.</summary>
/// <param name="W">The interaction.</param>
/// <param name="X">The critical fugacity x_c(w), extrapolated from the strips.</param>
/// <param name="Dhar">x_D = (w − 2)/(w(w − 1)²) for w ≥ 2: Dhar's line above the collapse, and its continuation below.</param>
public sealed record LinePoint(Real W, Estimate X, Option<Real> Dhar)
{
    /// <summary>y_c = w x_c, the critical fugacity of animals counted by loops.</summary>
    public Uncertain Y => X.Limit * W;
}
