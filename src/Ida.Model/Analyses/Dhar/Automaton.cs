namespace Ida;

/// <summary>A point of the Domany–Kinzel automaton.</summary>
/// <param name="P1">The probability that a site with one occupied predecessor is occupied.</param>
/// <param name="P2">The same for a site with two.</param>
public sealed record Automaton(Real P1, Real P2)
{
    /// <summary>The rule of this automaton.</summary>
    public Rule Rule() => Percolation.Rule(P1, P2);
}
