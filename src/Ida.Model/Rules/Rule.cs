namespace Ida;

/// <summary>
/// The factor f(k, occupied?) that a site of the next row contributes when k of its two predecessors are occupied.
/// A site with none stays empty, with factor 1. These four numbers define every model that Ida solves.
/// </summary>
/// <param name="Empty1">f(1, empty).</param>
/// <param name="Empty2">f(2, empty).</param>
/// <param name="Occupied1">f(1, occupied).</param>
/// <param name="Occupied2">f(2, occupied).</param>
public sealed record Rule(Real Empty1, Real Empty2, Real Occupied1, Real Occupied2)
{
    /// <summary>f(k, occupied?), for k = 0, 1 or 2 occupied predecessors.</summary>
    public Real Factor(int predecessors, bool occupied) => predecessors switch
    {
        0 => occupied ? 0 : 1,
        1 => occupied ? Occupied1 : Empty1,
        2 => occupied ? Occupied2 : Empty2,
        _ => throw new ArgumentOutOfRangeException(nameof(predecessors), "A site has 0, 1 or 2 occupied predecessors."),
    };

    /// <summary>The product of the factors of so many sites of each kind.</summary>
    internal Real Weight(int empty1, int empty2, int occupied1, int occupied2) =>
        Real.Pow(Empty1, empty1) * Real.Pow(Empty2, empty2) * Real.Pow(Occupied1, occupied1) * Real.Pow(Occupied2, occupied2);
}
