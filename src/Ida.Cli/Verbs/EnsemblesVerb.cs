namespace Ida;

internal static class EnsemblesVerb
{
    private static readonly Flag Chosen = new("--ensemble", "list", $"Some of {string.Join(", ", Ensemble.All)}; by default the last four.");

    public static Verb Make() => new("Three-strip fixed points of site trees, bond animals, bond trees and embeddable animals.", request =>
        from triples in request.Triples()
        from ensembles in request[Chosen] is { } names ? names.Split(',').Sweep(Ensemble.Named) : Ensemble.Special
        let cases = ensembles.AsEnumerable().Distinct().Select(ensemble => new Case<Ensemble>(ensemble, [("ensemble", ensemble.Name)]))
        select Sweep
            .Of(cases, triples, (ensemble, triple, solver) => ensemble.Family.FixedPoint(triple, solver), rows => rows.ToTable("y_c"))
            .ToPlan("Three-strip fixed points of the special ensembles", (_, triple) => Step.Analysis(triple.Wide), RenormalizationVerb.Solves,
                (_, rows) => LimitLines.Of(rows.ToTable("y_c"), "y_c", "kappa", "nu_perp", "nu_par")))
    {
        Own = [Flags.Widths, Chosen],
        Examples = ["--widths 3..14", "--widths 3..18 --ensemble bond-trees"],
    };
}
