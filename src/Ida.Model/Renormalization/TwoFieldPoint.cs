namespace Ida;

/// <summary>A three-strip fixed point at the collapse, with both relevant fields taken into account.</summary>
/// <param name="OneField">The ordinary fixed point at the same w, which gives x_c and κ.</param>
/// <param name="NuPerpTheta">The geometric exponent ν⊥θ, from the larger root z.</param>
/// <param name="NuPerpThermal">The thermal exponent ν⊥t, from the smaller root z.</param>
public sealed record TwoFieldPoint(FixedPoint OneField, Uncertain NuPerpTheta, Uncertain NuPerpThermal) : IStripRow
{
    /// <inheritdoc/>
    public int Width => OneField.Width;
}
