namespace Ida;

internal static class TwoFieldVerb
{
    private static readonly Flag W =
        Flags.W with { Default = "theta", Help = "The collapse point's w. With --u, take it from 'ida theta --u'." };

    public static Verb Make() => new("The exponents at the collapse point, from both relevant fields (Table 3).", request =>
        from triples in request.Triples()
        from cases in Interactions.Cases(request).Bind(Placed)
        select Sweep
            .Of(cases, triples, (at, triple, solver) => at.Plane.TwoFieldPoint(at.W, triple, solver), Tables.ToTable)
            .ToPlan(Interactions.Title("Two-field fixed points", cases), RenormalizationVerb.Solves,
                (_, rows) => LimitLines.Of(rows.ToTable(), "x_c", "kappa", "nu_perp_theta", "nu_perp_t").Concat(Derived(rows))))
    {
        Own = [Flags.Widths, W, Flags.U],
        Examples = ["--widths 3..15", "--widths 3..24 --store solves --format csv"],
    };

    private static string[] Derived(Arr<TwoFieldPoint> rows) => rows.Exponents().Match<string[]>(
        exponents => [
            LimitLines.Line("nu_par_theta", $"{exponents.NuParTheta}", "= kappa nu_perp_theta"),
            LimitLines.Line("nu_par_t", $"{exponents.NuParThermal}", "= kappa nu_perp_t"),
            LimitLines.Line("phi", $"{exponents.Phi}", "= nu_par_theta / nu_par_t"),
            LimitLines.Line("beta_t", $"{exponents.BetaThermal}", "= (1 + kappa − 1/nu_perp_theta) nu_perp_t"),
            LimitLines.Line("beta_x", $"{exponents.BetaX}", "= nu_par_theta + nu_perp_theta − 1")],
        _ => []);

    private static Fin<Case<Interactions>[]> Placed(Case<Interactions>[] cases) =>
        cases.Any(each => each.Model.W == Animals.Theta && each.Model.U != 1)
            ? new BadInput("theta is the collapse point for u = 1 only. Find another with 'ida theta --u', and give it as --w.")
            : cases;
}
