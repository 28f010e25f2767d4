namespace Ida;

/// <summary>One strip at one value t of a family's parameter, below its critical point.</summary>
/// <param name="Width">n.</param>
/// <param name="LogLambda">ln λ, which is negative.</param>
/// <param name="Slope">d ln λ/dt.</param>
internal sealed record Strip(int Width, Uncertain LogLambda, Uncertain Slope)
{
    /// <summary>ξ = −1/ln λ.</summary>
    public Uncertain Xi => -1 / LogLambda;

    /// <summary>dξ/dt = ξ² d ln λ/dt.</summary>
    public Uncertain XiSlope => Slope / (LogLambda * LogLambda);

    /// <summary>The exponent a that makes a quantity go as nᵃ between two widths: ln(q₂/q₁)/ln(n₂/n₁).</summary>
    public static Uncertain Exponent(int width1, Uncertain q1, int width2, Uncertain q2) =>
        Uncertain.Log(q2 / q1) / Real.Log((Real)width2 / width1);
}
