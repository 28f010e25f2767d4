using System.Numerics;

namespace Ida;

/// <summary>
/// Ω(N, P): how many directed animals of the infinite square lattice, rooted at one site, have N sites and P pairs.
/// </summary>
/// <param name="Sites">N, the root included.</param>
/// <param name="Pairs">P, the number of pairs of occupied neighbours.</param>
/// <param name="Count">Ω(N, P).</param>
public sealed record AnimalCount(int Sites, int Pairs, BigInteger Count)
{
    /// <summary>L = P − N + 1: the number of independent loops, which is that of sites with two occupied predecessors.</summary>
    public int Loops => Pairs - Sites + 1;
}

/// <summary>The coefficients of G(x, w) = Σ Ω(N, P) x^N w^P, complete up to some number of sites.</summary>
public sealed record AnimalCounts
{
    internal AnimalCounts(int maxSites, Arr<AnimalCount> terms) => (MaxSites, Terms) = (maxSites, terms);

    /// <summary>The largest N.</summary>
    public int MaxSites { get; }

    /// <summary>The counts that are not zero, in order of sites and then of pairs.</summary>
    public Arr<AnimalCount> Terms { get; }
}
