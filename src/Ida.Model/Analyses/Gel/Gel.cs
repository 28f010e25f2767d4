namespace Ida;

/// <summary>
/// The density of the infinite animal above the critical line, ρ ≃ C t^β with t = x/x_c − 1, at one interaction.
/// </summary>
/// <param name="W">The interaction.</param>
/// <param name="Critical">The critical fugacity x_c, measured on the same strips.</param>
/// <param name="NuPerp">
/// The exponent ν⊥, measured likewise; none above the collapse, where the transition is of first order.
/// </param>
/// <param name="Strips">The density on each strip at each fugacity.</param>
/// <param name="Bulk">The density at infinite width, nearest the critical line last, as far as the strips determine it.</param>
/// <param name="Slopes">The slopes d ln ρ/d ln t between neighbouring bulk densities.</param>
/// <param name="Beta">β_x: the limit of those slopes at the critical line.</param>
public sealed record Gel(
    Real W, Uncertain Critical, Option<Uncertain> NuPerp, Arr<StripDensity> Strips, Arr<BulkDensity> Bulk, Arr<LocalSlope> Slopes,
    Estimate Beta)
{
    /// <summary>
    /// A strip's density on a scaling plot, (t n^(1/ν⊥), ρ n^(β/ν⊥)) with the measured exponents, on which all widths fall
    /// on one curve. There is none without both exponents.
    /// </summary>
    public Option<(double Distance, double Density)> Scaled(StripDensity point) => NuPerp.Filter(_ => Beta.HasLimit).Map(nu => (
        (point.Distance * Real.Pow(point.Width, 1 / nu.Value)).High,
        (point.Density.Value * Real.Pow(point.Width, Beta.Limit.Value / nu.Value)).High));

    /// <summary>The exponent, or why there is none.</summary>
    public override string ToString() => Beta.HasLimit ? $"β_x = {Beta} at w = {W:G12}" : Beta.Reason;
}

/// <summary>The density ρ = (1/n) ∂ ln λ/∂ ln x on one strip.</summary>
/// <param name="Width">The strip's width n.</param>
/// <param name="X">The fugacity.</param>
/// <param name="Distance">t = x/x_c − 1.</param>
/// <param name="Density">The fraction of sites that are occupied.</param>
public sealed record StripDensity(int Width, Real X, Real Distance, Uncertain Density) : IStripRow;

/// <summary>The density extrapolated to infinite width.</summary>
/// <param name="X">The fugacity.</param>
/// <param name="Distance">t = x/x_c − 1.</param>
/// <param name="Density">The fraction of sites that are occupied.</param>
public sealed record BulkDensity(Real X, Real Distance, Uncertain Density);
