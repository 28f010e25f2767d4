namespace Ida;

internal static class CriticalVerb
{
    public static Verb Make() => new("The root of λ = 1 on each strip, with the density and the free energy there.", request =>
        from widths in request.Widths()
        from cases in AnimalCases.Of(request, alwaysShowW: true)
        select Sweep
            .Of(cases, widths, (weights, width, solver) => Animals.At(weights.W, weights.U).CriticalPoint(width, solver), Tables.ToTable)
            .ToPlan("The root of λ = 1", (_, width) => Step.Analysis(width), solves: 3,
                (_, rows) => LimitLines.Of(rows.ToTable(), "x", "density", "free_energy")))
    {
        Own = [Flags.Widths, Flags.W, Flags.U],
        Examples = ["--widths 3..16 --w theta", "--widths 8,12 --w 1..6:0.5 --format csv"],
    };
}
