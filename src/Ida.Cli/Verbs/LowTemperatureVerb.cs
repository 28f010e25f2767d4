namespace Ida;

internal static class LowTemperatureVerb
{
    public static Verb Make() => new("The compact phase: the distance to Dhar's line, and ξ on it (Table 4).", request =>
        from widths in request.Widths()
        from cases in AnimalCases.Of(request)
        select Sweep
            .Of(cases, widths, (weights, width, solver) => CompactPhase.Point(weights.W, width, solver), Tables.ToTable)
            .ToPlan($"The compact phase{AnimalCases.InTitle(cases)}", (_, width) => Step.Analysis(width), solves: 3,
                (weights, rows) => LimitLines.Beside(rows.ToTable(), ("x", $"Dhar's line: {Dhar.Line(weights.W):G22}")).Concat(Rates(rows)).Distinct()))
    {
        Own = [Flags.Widths, Flags.W with { Default = "8", Help = "Weight of a pair of neighbours, above the collapse at 3.8145; or a list." }],
        Examples = ["--widths 2..12 --w 8", "--widths 4..16 --w 5,6 --format csv"],
    };

    private static IEnumerable<string> Rates(Arr<CompactPoint> rows) => LimitLines.Beside(
        rows.Rates().ToTable(("width", rate => rate.Width), ("K", rate => rate.K), ("K′", rate => rate.KPrime), ("K/K′", rate => rate.Ratio)),
        ("K", "in xi ~ exp(K n)"),
        ("K′", "in x_minus_dhar ~ exp(−K′ n)"),
        ("K/K′", "conjectured to be 1"));
}
