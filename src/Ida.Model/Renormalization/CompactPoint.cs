namespace Ida;

/// <summary>One strip in the compact phase, w > w(θ), where the critical line is Dhar's line x_D.</summary>
/// <param name="Width">The strip's width n.</param>
/// <param name="X">The root x̃_n of λ = 1.</param>
/// <param name="XMinusDhar">x̃_n − x_D.</param>
/// <param name="Xi">The correlation length on Dhar's line.</param>
public sealed record CompactPoint(int Width, Uncertain X, Uncertain XMinusDhar, Uncertain Xi) : IStripRow;
