namespace Ida;

/// <summary>The slope between two neighbouring points of a doubly logarithmic plot: an effective exponent.</summary>
/// <param name="Distance">The geometric mean of the two points' distances from the transition.</param>
/// <param name="Slope">The slope.</param>
public sealed record LocalSlope(Real Distance, Uncertain Slope);
