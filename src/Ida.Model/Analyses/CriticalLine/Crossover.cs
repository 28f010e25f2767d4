namespace Ida;

/// <summary>How the critical line leaves the continuation of Dhar's line: x_c − x_D ≃ C (w(θ) − w)^(1/φ).</summary>
/// <param name="Points">The singular part at each interaction, nearest the collapse last.</param>
/// <param name="Line">
/// The straight line through the nearer half of them on a doubly logarithmic plot. Corrections bias it.
/// </param>
/// <param name="Slopes">
/// The slopes d ln(1 − x_D/x_c)/d ln(p_c − p) between neighbouring points, where p = (w − 2)/(w − 1).
/// </param>
/// <param name="InversePhi">1/φ: the limit of those slopes at the collapse.</param>
public sealed record Crossover(Arr<CrossoverPoint> Points, PowerLaw Line, Arr<LocalSlope> Slopes, Estimate InversePhi)
{
    /// <summary>The crossover exponent φ.</summary>
    public Uncertain Phi => 1 / InversePhi.Limit;

    /// <summary>α = 2 − 1/φ, the exponent of the specific heat along the critical line.</summary>
    public Uncertain Alpha => 2 - InversePhi.Limit;

    /// <summary>The three exponents, or why there are none.</summary>
    public override string ToString() => InversePhi.HasLimit ? $"1/φ = {InversePhi}, φ = {Phi}, α = {Alpha}" : InversePhi.Reason;
}

/// <summary>The singular part of the critical line at one interaction.</summary>
/// <param name="W">The interaction.</param>
/// <param name="Distance">w(θ) − w.</param>
/// <param name="X">The extrapolated critical fugacity x_c.</param>
/// <param name="Singular">x_c − x_D.</param>
public sealed record CrossoverPoint(Real W, Real Distance, Uncertain X, Uncertain Singular);

/// <summary>y = Amplitude × distance^Exponent, fitted by least squares to the logarithms.</summary>
/// <param name="Amplitude">The factor.</param>
/// <param name="Exponent">The slope of the line.</param>
public sealed record PowerLaw(double Amplitude, double Exponent);
