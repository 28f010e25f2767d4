namespace Ida.Tests;

/// <summary>
/// Clusters of the directed square lattice, listed one by one from their definitions. Steps go to +x and to +y.
/// </summary>
internal static class BruteForce
{
    public static IEnumerable<(int X, int Y)[]> SiteAnimals(int maxSites) =>
        Grow<(int X, int Y)>([], [(0, 0)], [(0, 0)], maxSites, site => [(site.X + 1, site.Y), (site.X, site.Y + 1)]).Skip(1);

    public static IEnumerable<Bond[]> BondAnimals(int maxBonds) =>
        Grow([], Leaving((0, 0)), [.. Leaving((0, 0))], maxBonds, bond => Leaving(bond.To));

    public static int Pairs(IReadOnlyCollection<(int X, int Y)> sites) =>
        sites.SelectMany(Leaving).Count(bond => sites.Contains(bond.To));

    public static Bond[] Leaving((int X, int Y) site) => [new(site, (site.X + 1, site.Y)), new(site, (site.X, site.Y + 1))];

    // Each candidate in turn is taken, and the earlier ones are ruled out, so that no cluster comes twice.
    private static IEnumerable<T[]> Grow<T>(T[] cluster, T[] candidates, HashSet<T> seen, int max, Func<T, T[]> next)
    {
        yield return cluster;
        for (var i = 0; cluster.Length < max && i < candidates.Length; i++)
        {
            T[] fresh = [.. next(candidates[i]).Where(seen.Add)];
            foreach (var larger in Grow([.. cluster, candidates[i]], [.. candidates[(i + 1)..], .. fresh], seen, max, next))
                yield return larger;
            seen.ExceptWith(fresh);
        }
    }

    public readonly record struct Bond((int X, int Y) From, (int X, int Y) To);
}
