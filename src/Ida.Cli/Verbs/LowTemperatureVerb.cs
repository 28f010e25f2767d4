namespace Ida;

internal static class LowTemperatureVerb
{
    public static Verb Make() => new("The compact phase: the distance to Dhar's line, and ξ on it (Table 4).", request =>
        from widths in request.Widths()
        from cases in Interactions.Cases(request)
        select Sweep
            .Of(cases, widths, (at, width, solver) => CompactPhase.Point(at.W, width, solver), Tables.ToTable)
            .ToPlan(Interactions.Title("The compact phase", cases), solves: 3, Limits))
    {
        Own = [Flags.Widths, Flags.W with { Default = "8", Help = "Weight of a pair of neighbours, above 3.8145; or a list." }],
        Examples = ["--widths 2..12 --w 8", "--widths 4..16 --w 5,6 --format csv"],
    };

    private static IEnumerable<string> Limits(Interactions at, Arr<CompactPoint> rows)
    {
        var rates = rows.Rates().ToTable(
            ("width", rate => rate.Width), ("K", rate => rate.K), ("K′", rate => rate.KPrime), ("K/K′", rate => rate.Ratio));
        return LimitLines.Beside(rows.ToTable(), ("x", $"Dhar's line: {Dhar.Line(at.W):G22}")).Union(LimitLines.Beside(
            rates, ("K", "in xi ~ exp(K n)"), ("K′", "in x_minus_dhar ~ exp(−K′ n)"), ("K/K′", "conjectured to be 1")));
    }
}
