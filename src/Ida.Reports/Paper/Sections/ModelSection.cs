namespace Ida;

/// <summary>Section 2: the model, its exact series and Dhar's mapping.</summary>
internal static class ModelSection
{
    // At this fugacity the terms past those counted add less than the tolerance.
    private const decimal Small = 0.01m;
    private const double Tolerance = 1e-25;

    public static Section Of(ExactResults exact) => new(2, "The model and its exact results",
    [
        new Prose("Each site of a directed animal weighs x, and each pair of occupied neighbours weighs w. On a strip of width n "
            + "with joined edges, a row's weight depends only on the row before it. That defines the transfer matrix."),
        new PaperFigure(1,
            $"An animal with N = {StripAnimal.Example.Sites} sites and P = {StripAnimal.Example.Pairs} pairs on a strip of width "
            + $"{StripAnimal.Example.Width}, with each row's weight. Rings mark the roots. "
            + "It is an example of ours with the paper's counts.",
            StripAnimal.Example.ToSvg(weights: true)),
        new OwnTable("Exact counts on the infinite lattice, by sites for the first two ensembles and by bonds for the rest.",
            SeriesTable(exact.Counts, n => n <= 5 || n % 6 == 1)),
        new ClaimList("Exact relations", [ClosedForm(exact), .. Ensembles(exact.Counts), .. Mapping(exact)]),
    ]);

    /// <summary>Each ensemble's series, as far as all of them go.</summary>
    public static Table SeriesTable(AnimalCounts counts, Func<int, bool> shown) => new(
        Ensemble.All.Select(ensemble => ensemble.Name).Prepend("n"),
        Ensemble.All.SelectMany(ensemble => counts.SeriesOf(ensemble).AsEnumerable()).GroupBy(term => term.N)
            .Where(terms => terms.Count() == Ensemble.All.Count && shown(terms.Key))
            .Select(terms => terms.Select(term => (Cell)term.Count).Prepend(terms.Key)));

    private static Claim ClosedForm(ExactResults exact)
    {
        var equal = exact.Counts.SeriesOf(Ensemble.SiteAnimals).Intersect(exact.ClosedForm).Count();
        return Judge.Fact("The number of animals by sites", "eq. (2)", "S_{0} = ½(√((1 + x)/(1 − 3x)) − 1)",
            (equal == exact.ClosedForm.Count, $"{equal} of {exact.ClosedForm.Count} terms equal our counts"));
    }

    private static IEnumerable<Claim> Ensembles(AnimalCounts counts)
    {
        Real y = Small;
        Claim Equal(Ensemble ensemble, string source, string formula, Real value) => Within(
            $"The series of {ensemble.Name}, at y = {y}", source, formula, value,
            counts.SeriesOf(ensemble).Fold(Real.Zero, (sum, term) => sum + Real.FromRatio(term.Count, 1) * Real.Pow(y, term.N)));
        var x = y / (2 + y);
        return
        [
            Equal(Ensemble.SiteTrees, "eq. (19)", "G_{l}(y, 0)", counts.LoopGeneratingFunction(y, 0)),
            Equal(Ensemble.BondAnimals, "eq. (22)", "G(x, 2/(1 − x))/x, x = y/(2 + y)",
                counts.GeneratingFunction(x, 2 / (1 - x)) / x),
            Equal(Ensemble.BondTrees, "eq. (24)", "G(x, 2)/x, x = y/2", counts.GeneratingFunction(y / 2, 2) / (y / 2)),
            Equal(Ensemble.Embeddable, "eq. (27)", "G(1, y)", counts.GeneratingFunction(1, y)),
        ];
    }

    private static IEnumerable<Claim> Mapping(ExactResults exact)
    {
        var w = Dhar.Interaction(Small).OrThrow();
        return
        [
            Within($"Σ Pr(N) = 1 for bond percolation at p = {(Real)Small}", "eq. (10)", "Pr(N) = (1 + q)/p · x_{D}^{N} Z_{N}(w)",
                (2 - (Real)Small) / Small * exact.Counts.GeneratingFunction(Dhar.Line(w), w), 1),
            Within($"λ at w = 3 and at p = ½, on width {exact.Percolation.Problem.Width}", "eqs. (11) and (14)",
                "Animals on Dhar's line are bond percolation", exact.OnDharsLine.Lambda.Value, exact.Percolation.Lambda.Value,
                exact.OnDharsLine.Lambda.Error + exact.Percolation.Lambda.Error),
        ];
    }

    private static Claim Within(string quantity, string source, string printed, Real left, Real right, double error = 0) =>
        Judge.Fact(quantity, source, printed, Real.Abs(left - right) <= Tolerance + error
            ? (true, $"both sides are {left:G12}")
            : (false, $"{left} against {right}"));
}
