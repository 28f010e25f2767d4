namespace Ida;

/// <summary>The leading eigenvalue at w = 1, found twice: from the full matrix and from the reduced one.</summary>
/// <param name="Width">The number of sites across the strip.</param>
/// <param name="X">The weight of a site.</param>
/// <param name="States">The size of the full matrix.</param>
/// <param name="ReducedStates">The size of the reduced one.</param>
/// <param name="Lambda">λ of the full matrix, with its enclosure as the error.</param>
/// <param name="ReducedLambda">λ of the reduced one, likewise.</param>
public sealed record ReducedEigenvalue(
    int Width, Real X, int States, int ReducedStates, Uncertain Lambda, Uncertain ReducedLambda)
{
    /// <summary>Whether the two enclosures overlap.</summary>
    public bool Agrees => Real.Abs(Lambda.Value - ReducedLambda.Value) <= Lambda.Error + ReducedLambda.Error;
}
