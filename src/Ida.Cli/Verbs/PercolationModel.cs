namespace Ida;

/// <summary>The kind of percolation that the flags ask for.</summary>
/// <param name="Name">For the title.</param>
/// <param name="Family">Its rules along p.</param>
/// <param name="Threshold">The published p_c, if there is one. It is only printed.</param>
/// <param name="IsLine">Whether p is a position on a line in the Domany–Kinzel plane.</param>
internal sealed record PercolationModel(string Name, Family Family, string? Threshold = null, bool IsLine = false)
{
    private const string SiteBond = "site-bond percolation";

    private static readonly Flag Model = new("--model", "bond|site|site-bond", "What has probability p; bond if not given.");
    private static readonly Flag PSite = new("--p-site", "list", "Site-bond with this site probability; p is that of the bonds.");
    private static readonly Flag PBond = new("--p-bond", "list", "Site-bond with this bond probability; p is that of the sites.");

    private static readonly Flag Line = new("--line", "p1,p2..p1,p2",
        "A line in the Domany–Kinzel plane, from an inactive point to an active one. p runs from 0 to 1 along it.");

    public static Flag[] Flags => [Model, PSite, PBond, Line];

    public static Fin<Case<PercolationModel>[]> Cases(Request request) =>
        request.Has(Line) ? request.Without(Line.Name, Model, PSite, PBond).Bind(_ => Along(request[Line]!)).Map(Alone)
        : request.Has(PSite) ? request.Without(PSite.Name, PBond).Bind(_ => Fixed(request, PSite, Percolation.SiteBondRule))
        : request.Has(PBond) ? Fixed(request, PBond, (bond, site) => Percolation.SiteBondRule(site, bond))
        : Named(request.Has(Model) ? request : request.With(Model, "bond")).Map(Alone);

    private static Case<PercolationModel>[] Alone(PercolationModel model) => [new(model, [])];

    private static Fin<PercolationModel> Named(Request request) => request.Choice<PercolationModel>(
        Model,
        ("bond", new("bond percolation", Percolation.Bond, $"{Animals.JensenThreshold} (Jensen 1999)")),
        ("site", new("site percolation", Percolation.Site, "0.70548522(4) (Jensen 1999)")),
        ("site-bond", new(SiteBond, Percolation.SiteBond, "0.822857(2)")));

    // The rule takes the fixed probability first, and then p.
    private static Fin<Case<PercolationModel>[]> Fixed(Request request, Flag flag, Func<Real, Real, Rule> rule) =>
        from fitting in request[Model]?.ToLowerInvariant() is null or "site-bond"
            ? request
            : request.Without($"--model {request[Model]}", flag)
        from values in request.Weights(flag).Bind(values => values.Sweep(p => NumberList.Probability(flag.Name, p)))
        select values.AsEnumerable().Select(value => new Case<PercolationModel>(
            new(SiteBond, new(p => rule(value, p)) { Maximum = 1 }), [(flag.Name[2..].Replace('-', '_'), value)])).ToArray();

    private static Fin<PercolationModel> Along(string text)
    {
        var unreadable = new BadInput($"--line cannot be '{text}'. Give two different points (p1, p2), as in 0,0.5..1,0.5.");
        return text.Split("..").Sweep(Point).Bind<PercolationModel>(ends => ends.Count == 2 && ends[0] != ends[1]
            ? new PercolationModel($"the Domany–Kinzel automaton along {text}", Percolation.Line(ends[0], ends[1]), IsLine: true)
            : unreadable);

        Fin<(Real, Real)> Point(string pair) => pair.Split(',')
            .Sweep(number => Real.TryParse(number, out var p) ? NumberList.Probability(Line.Name, p) : unreadable)
            .Bind<(Real, Real)>(point => point.Count == 2 ? (point[0], point[1]) : unreadable);
    }
}
