namespace Ida;

internal static class ThetaVerb
{
    public static Verb Make() => new("The collapse point, from the fixed points of ψ (Table 2).", request =>
        from triples in request.Triples()
        from cases in AnimalCases.Of(request)
        select Sweep
            .Of(cases, triples, (weights, triple, solver) => AnimalCases.Plane(weights.U).CollapsePoint(triple, solver), Tables.ToTable)
            .ToPlan("The collapse point, from the fixed points of ψ", (_, triple) => Step.Analysis(triple.Wide), solves: 15,
                (_, rows) => LimitLines.Of(rows.ToTable(), "w_theta", "psi")))
    {
        Own = [Flags.Widths, Flags.U],
        Examples = ["--widths 3..15", "--widths 3..12 --u 1.2"],
    };
}
