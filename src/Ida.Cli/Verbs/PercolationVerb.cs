namespace Ida;

internal static class PercolationVerb
{
    private const string Jensen = "(Jensen 1999)";

    private static readonly Flag Model = new("--model", "bond|site|site-bond", "What is open with probability p; bond if not given.");
    private static readonly Flag PSite = new("--p-site", "list", "Site-bond with this site probability; p is then that of the bonds.");
    private static readonly Flag PBond = new("--p-bond", "list", "Site-bond with this bond probability; p is then that of the sites.");

    private static readonly Flag Line = new("--line", "p1,p2..p1,p2",
        "A line in the Domany–Kinzel plane, from an inactive point to an active one. p runs from 0 to 1 along it.");

    public static Verb Make() => new("Directed percolation: the threshold, z and both exponents.", request =>
        from triples in request.Triples()
        from cases in Cases(request)
        select Sweep
            .Of(cases, triples, (model, triple, solver) => model.Family.FixedPoint(triple, solver), rows => Tabulate(rows, request.Has(Line) ? cases[0].Model : null))
            .ToPlan($"Three-strip fixed points of {cases[0].Model.Name}", (_, triple) => Step.Analysis(triple.Wide), RenormalizationVerb.Solves,
                (model, rows) => Limits(model, rows)))
    {
        Own = [Flags.Widths, Model, PSite, PBond, Line],
        Examples = ["--model bond --widths 3..16", "--model site-bond --p-site 0.9 --widths 3..14", "--line 0,0.5..1,0.5 --widths 3..14"],
    };

    private static Fin<Case<Variant>[]> Cases(Request request) =>
        request.Has(Line) ? request.Without(Line.Name, Model, PSite, PBond).Bind(_ => Along(request[Line]!))
        : request.Has(PSite) ? request.Without(PSite.Name, PBond).Bind(_ => Fixed(request, PSite, (site, p) => Percolation.SiteBondRule(site, p)))
        : request.Has(PBond) ? Fixed(request, PBond, (bond, p) => Percolation.SiteBondRule(p, bond))
        : (request.Has(Model) ? request : request.With(Model, "bond"))
            .Choice<Variant>(Model,
                ("bond", new("bond percolation", Percolation.Bond, $"published: {Animals.JensenThreshold} {Jensen}")),
                ("site", new("site percolation", Percolation.Site, $"published: 0.70548522(4) {Jensen}")),
                ("site-bond", new("site-bond percolation", Percolation.SiteBond, "published: 0.822857(2)")))
            .Map<Case<Variant>[]>(variant => [new(variant, [])]);

    private static Fin<Case<Variant>[]> Fixed(Request request, Flag flag, Func<Real, Real, Rule> rule) =>
        from model in request[Model]?.ToLowerInvariant() is null or "site-bond" ? request : request.Without($"--model {request[Model]}", flag)
        from values in request.Weights(flag).Bind(values => Probabilities(flag, values))
        select values.AsEnumerable().Select(value => new Case<Variant>(
            new("site-bond percolation", new(p => rule(value, p)) { Maximum = 1 }), [(flag.Name[2..].Replace('-', '_'), value)])).ToArray();

    private static Fin<Case<Variant>[]> Along(string text)
    {
        Real[][] ends = [.. text.Split("..").Select(end => end.Split(',').Select(p => Real.TryParse(p, out var value) ? value : double.NaN).ToArray())];
        return ends is [[var a1, var a2], [var b1, var b2]] && Array.TrueForAll([a1, a2, b1, b2], Real.IsFinite) && (a1, a2) != (b1, b2)
            ? Probabilities(Line, Arr.create(a1, a2, b1, b2)).Map<Case<Variant>[]>(_ =>
                [new(new($"the Domany–Kinzel automaton along {text}", Percolation.Line((a1, a2), (b1, b2))), [])])
            : new BadInput($"--line cannot be '{text}'. Give two different points (p1, p2), as in --line 0,0.5..1,0.5.");
    }

    private static Fin<Arr<Real>> Probabilities(Flag flag, Arr<Real> values) => values.Sweep(p => NumberList.Probability(flag.Name, p));

    // On a line the threshold is also given as a point. The rule's two occupied factors are p₁ and p₂, linear in p.
    private static Table Tabulate(IEnumerable<FixedPoint> rows, Variant? line)
    {
        var table = rows.ToTable("p_c", "z");
        if (line is null)
            return table;
        var (start, end) = (line.Family.RuleAt(0), line.Family.RuleAt(1));
        return table.Beside(rows.ToTable(
            ("p1", row => Between(start.Occupied1, end.Occupied1, row.Critical)),
            ("p2", row => Between(start.Occupied2, end.Occupied2, row.Critical))));

        static Cell Between(Real a, Real b, Uncertain p) => a == b ? (Cell)a : a + p * (b - a);
    }

    // The exponents are universal, except on the line p₂ = 1, where clusters are compact.
    private static IEnumerable<string> Limits(Variant model, Arr<FixedPoint> rows)
    {
        var compact = model.Family.RuleAt(0).Occupied2 == 1 && model.Family.RuleAt(1).Occupied2 == 1;
        return LimitLines.Beside(
            rows.ToTable("p_c", "z"),
            ("p_c", model.Threshold),
            ("z", compact ? "" : $"published: 1.580745(10) {Jensen}"),
            ("nu_perp", compact ? "" : $"published: 1.096854(4) {Jensen}"),
            ("nu_par", compact ? "" : $"published: 1.733847(6) {Jensen}"));
    }

    private sealed record Variant(string Name, Family Family, string Threshold = "");
}
