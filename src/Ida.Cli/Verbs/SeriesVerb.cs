namespace Ida;

internal static class SeriesVerb
{
    private static readonly Flag Max =
        new("--max", "n", "The last term: sites for site-animals and site-trees, bonds for the rest.")
        {
            Required = true,
        };

    private static readonly Flag Chosen =
        new("--ensemble", "name", $"One of {string.Join(", ", Ensemble.All)}; the first if not given.");
    private static readonly Flag ByPairs = new("--by-pairs", "", "Animals by their sites and pairs of neighbours.");
    private static readonly Flag MeanSize =
        new("--mean-size", "", "The mean size of a bond percolation cluster, as a series in p.");
    private static readonly Flag P =
        new("--p", "number", "Pr(N) for the size of a bond percolation cluster, at this probability.");

    public static Verb Make() => new("Exact counts of animals on the infinite lattice.", request =>
        from max in request.Integer(Max, 1, 1000)
        from plan in Counting(request, max)
        select plan)
    {
        Own = [Max, Chosen, ByPairs, MeanSize, P],
        Examples = ["--max 30", "--max 20 --ensemble bond-trees", "--max 12 --by-pairs", "--max 20 --p 0.5"],
    };

    private static Fin<Plan> Counting(Request request, int max)
    {
        if (request.Has(P))
        {
            return from alone in request.Without(P.Name, Chosen, ByPairs, MeanSize)
                   from p in request.Probability(P)
                   select Plan.Of(() => Counts().Bind(counts => counts.ClusterProbabilities(p)).Map(rows => rows.ToTable()));
        }
        if (request.Has(MeanSize))
        {
            return from alone in request.Without(MeanSize.Name, Chosen, ByPairs)
                   select Plan.Of(() => ExactSeries.MeanClusterSize(max, request.Options).Map(rows => rows.ToTable()));
        }
        return from ensemble in Ensemble.Named(request[Chosen] ?? Ensemble.SiteAnimals.Name)
               from fitting in ensemble == Ensemble.SiteAnimals ? request : request.Without($"--ensemble {ensemble}", ByPairs)
               select Plan.Of(() => request.Has(ByPairs)
                   ? Counts().Map(counts => counts.ToTable())
                   : ExactSeries.Of(ensemble, max, request.Options).Map(rows => rows.ToTable()));

        Fin<AnimalCounts> Counts() => ExactSeries.ByPairs(max, request.Options);
    }
}
