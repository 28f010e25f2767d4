namespace Ida;

public static partial class Tables
{
    /// <summary>Columns n and count.</summary>
    public static Table ToTable(this IEnumerable<SeriesTerm> series) =>
        series.ToTable(("n", term => term.N), ("count", term => term.Count));

    /// <summary>Columns sites, pairs, loops and count.</summary>
    public static Table ToTable(this AnimalCounts counts) => counts.Terms.ToTable(
        ("sites", term => term.Sites), ("pairs", term => term.Pairs), ("loops", term => term.Loops),
            ("count", term => term.Count));

    /// <summary>Columns sites and probability.</summary>
    public static Table ToTable(this IEnumerable<ClusterProbability> rows) =>
        rows.ToTable(("sites", row => row.Sites), ("probability", row => row.Probability));

    /// <summary>Columns width, x, states, reduced_states, lambda and reduced_lambda.</summary>
    public static Table ToTable(this IEnumerable<ReducedEigenvalue> rows) => rows.ToTable(
        ("width", row => row.Width),
        ("x", row => row.X),
        ("states", row => row.States),
        ("reduced_states", row => row.ReducedStates),
        ("lambda", row => row.Lambda),
        ("reduced_lambda", row => row.ReducedLambda)).WithDigits(22, "lambda", "reduced_lambda");
}
