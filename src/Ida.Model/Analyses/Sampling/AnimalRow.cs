using System.Numerics;

namespace Ida;

/// <summary>One row of an animal on a strip. Its site i follows sites i and i + 1 of the row before, round the strip.</summary>
public sealed record AnimalRow
{
    internal AnimalRow(int width, ulong pattern, ulong previous) => (Width, Pattern, Previous) = (width, pattern, previous);

    /// <summary>The number of sites across the strip.</summary>
    public int Width { get; }

    /// <summary>Bit i is set when site i is occupied.</summary>
    public ulong Pattern { get; }

    /// <summary>The pattern of the row before; 0 for the row of roots.</summary>
    public ulong Previous { get; }

    /// <summary>The number of occupied sites: the power of x in the row's weight.</summary>
    public int Sites => BitOperations.PopCount(Pattern);

    /// <summary>The number of neighbour pairs between this row and the one before: the power of w in the row's weight.</summary>
    public int Pairs => Occupied.Sum(site => Predecessors(site).Count);

    /// <summary>The number of occupied sites with two occupied predecessors. Each closes a loop.</summary>
    public int Loops => Occupied.Count(site => Predecessors(site).Count == 2);

    /// <summary>The occupied sites, in increasing order.</summary>
    public IEnumerable<int> Occupied => Enumerable.Range(0, Width).Where(IsOccupied);

    /// <summary>Whether a site is occupied.</summary>
    public bool IsOccupied(int site) => Has(Pattern, site);

    /// <summary>
    /// Those of sites i and i + 1 that are occupied in the row before. At width 1 they are one site, listed twice.
    /// </summary>
    public Arr<int> Predecessors(int site) => Arr.create(site, (site + 1) % Width).Filter(earlier => Has(Previous, earlier));

    /// <summary>
    /// T(row before → this row) under a rule: x^Sites w^Pairs for animals. Roots are given, so their row weighs 1.
    /// </summary>
    public Real Weight(Rule rule) => Previous == 0
        ? 1
        : Enumerable.Range(0, Width)
            .Aggregate(Real.One, (weight, i) => weight * rule.Factor(Predecessors(i).Count, IsOccupied(i)));

    /// <summary># for an occupied site and . for an empty one, site 0 first.</summary>
    public override string ToString() => string.Concat(Enumerable.Range(0, Width).Select(site => IsOccupied(site) ? '#' : '.'));

    private bool Has(ulong pattern, int site) => site >= 0 && site < Width && (pattern >> site & 1) == 1;
}
