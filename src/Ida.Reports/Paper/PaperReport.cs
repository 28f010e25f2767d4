namespace Ida;

/// <summary>A <see cref="Reproduction"/> beside the printed paper: as a summary, as tables and as a page.</summary>
public static class PaperReport
{
    private const string PageName = "report.html";

    private static readonly (string Name, Func<Reproduction, Table> Make)[] TableMakers =
    [
        ("table1.csv", run => run.Results.NonInteracting.Rows.ToTable()),
        ("table2.csv", run => Table2(run.Results)),
        ("table3.csv", run => run.Results.TwoField.Rows.ToTable()),
        ("table4.csv", run => run.Results.Compact.Rows.ToTable()),
        ("ensembles.csv", run => run.Results.Ensembles
            .SelectMany(results => results.Rows.AsEnumerable().Select(row => (results.Ensemble, Row: row)))
            .ToTable(("ensemble", at => at.Ensemble.Name), ("width", at => at.Row.Width), ("y_c", at => at.Row.Critical))),
        ("series.csv", run => ModelSection.SeriesTable(run.Results.Exact.Counts, _ => true)),
        ("figure2.csv", run => run.Results.PhaseDiagram.ToTable()),
        ("figure3.csv", run => run.Results.Crossover.Match(found => found.Points, _ => Arr<CrossoverPoint>.Empty).ToTable()),
        ("claims.csv", ToTable),
    ];

    /// <summary>The names that <see cref="Tables"/> and <see cref="Documents"/> give, which are the same for every run.</summary>
    public static Arr<string> FileNames { get; } =
        new([.. TableMakers.Select(table => table.Name), .. Enumerable.Range(1, 3).Select(FigureName), PageName]);

    /// <summary>
    /// One screen of text: all of Table 1 and the main limits beside the printed values, and the count of each verdict.
    /// </summary>
    public static string Summary(this Reproduction reproduction) => SummaryText.Write(Review.Of(reproduction));

    /// <summary>Every claim, with columns section, source, quantity, width, published, value, error, verdict and note.</summary>
    public static Table ToTable(this Reproduction reproduction) => Review.Of(reproduction).Sections
        .SelectMany(section => section.Claims.Select(claim => (section.Number, Claim: claim)))
        .ToTable(
            ("section", row => row.Number),
            ("source", row => Notation.Plain(row.Claim.Source)),
            ("quantity", row => Notation.Plain(row.Claim.Quantity)),
            ("width", row => row.Claim.Width is { } width ? width : Cell.Empty),
            ("published", row => Notation.Plain(row.Claim.Printed)),
            ("value", row => row.Claim.Ours),
            ("error", row => Error(row.Claim)),
            ("verdict", row => row.Claim.Outcome),
            ("note", row => Notation.Plain(row.Claim.Note)));

    /// <summary>Our version of each table, the data of the figures, and the claims, each with the name of its CSV file.</summary>
    public static Arr<(string Name, Table Table)> Tables(this Reproduction reproduction) =>
        new(TableMakers.Select(table => (table.Name, table.Make(reproduction))));

    /// <summary>The three figures as SVG, and report.html, which holds everything on one page.</summary>
    public static Arr<(string Name, string Text)> Documents(this Reproduction reproduction)
    {
        var review = Review.Of(reproduction);
        var figures = review.Blocks<PaperFigure>().Select(figure => (FigureName(figure.Number), figure.Svg));
        return new(figures.Append((PageName, ReportPage.Write(review))));
    }

    // Only a limit has an error worth giving.
    private static Cell Error(Claim claim) =>
        claim is { Width: null, Ours: Cell.Measured ours } ? Real.Parse($"{(Real)ours.Value.Error:G2}") : Cell.Empty;

    private static string FigureName(int number) => $"figure{number}.svg";

    private static Table Table2(PaperResults results) => results.TwoField.Rows.ToTable(
        ("width", row => row.Width),
        ("w_theta", row => results.Collapse.W.Terms.At(row.Width)),
        ("psi", row => results.Collapse.Psi.Terms.At(row.Width)),
        ("nu_perp", row => row.OneField.NuPerp),
        ("nu_par", row => row.OneField.NuPar));
}
