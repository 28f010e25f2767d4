namespace Ida;

/// <summary>The parts of the paper, at its own widths and weights. None depends on another.</summary>
internal sealed class PaperParts(int maxWidth, Solver solver)
{
    private const int CountedSites = 20;
    private const int CompactW = 8;
    private const int ColdW = 1000;

    public Fin<ExactResults> Exact() =>
        from counts in ExactSeries.ByPairs(CountedSites)
        from closedForm in ExactSeries.ClosedForm(CountedSites)
        let width = Math.Min(10, maxWidth)
        from animals in solver(new(width, Animals.Rule(Dhar.Line(3), 3), Precision.Extended))
        from p in Dhar.BondProbability(3)
        from percolation in solver(new(width, Percolation.Bond.RuleAt(p), Precision.Extended))
        from reduction in Reduction.Compare(Math.Min(15, maxWidth), (Real)1 / 3, solver)
        select new ExactResults(counts, closedForm, animals, percolation, reduction);

    public Fin<NonInteractingResults> NonInteracting() =>
        from rows in Carried(3, 18).Renormalize(Animals.At(w: 1), solver)
        from limits in Limits(rows, row => row.Critical, row => row.NuPerp, row => row.NuPar)
        from roots in Capped(3, 14).CriticalPoints(Animals.At(w: 1), solver)
        let powers = new Arr<Term>(roots.Zip(roots.Skip(1), (a, b) =>
            new Term(b.Width - 0.5m, Strip.Exponent(a.Width, a.Density, b.Width, b.Density))))
        from power in powers.Extrapolate()
        select new NonInteractingResults(rows, limits[0], limits[1], limits[2], new(powers, power));

    public Fin<CollapseResults> Collapse() =>
        from rows in Carried(4, 16).CollapsePoints(Animals.Plane, solver)
        from limits in Limits(rows, row => row.W, row => row.Psi)
        select new CollapseResults(rows, limits[0], limits[1]);

    public Fin<TwoFieldResults> TwoField() =>
        from rows in Carried(4, 17).TwoField(Animals.Plane, Animals.Theta, solver)
        from one in Limits(
            rows.Map(row => row.OneField), row => row.NuPerp, row => row.NuPar, row => row.Critical, row => row.Kappa)
        from two in Limits(rows, row => row.NuPerpTheta, row => row.NuPerpThermal)
        select new TwoFieldResults(rows, one[0], one[1], one[2], one[3], two[0], two[1]);

    public Fin<CompactResults> Compact() =>
        from rows in Capped(4, 14).CompactPoints(CompactW, solver)
        from fixedPoints in Capped(4, 11).Renormalize(Animals.At(CompactW), solver)
        from x in Limits(rows, row => row.X)
        from rates in Limits(rows.Rates(), rate => rate.K, rate => rate.KPrime, rate => rate.Ratio, rate => rate.Kappa)
        from cold in Animals.At(ColdW).CriticalPoint(6, solver)
        select new CompactResults(
            CompactW, rows, fixedPoints, x[0], rates[0], rates[1], rates[2], rates[3], (ColdW, cold.X * ColdW * ColdW));

    public Fin<EnsembleResults> Special(Ensemble ensemble) =>
        from rows in Carried(3, 18).Renormalize(ensemble.Family, solver)
        from limits in Limits(rows, row => row.Critical)
        select new EnsembleResults(ensemble, rows, limits[0]);

    public Fin<Arr<LinePoint>> PhaseDiagram() => Capped(3, 12).PhaseDiagram(solver: solver);

    // Strips that are too narrow to resolve the singular part leave it unjudged, and do not fail the run.
    public Fin<Fin<Crossover>> Crossover() => Capped(3, 14).Crossover(solver: solver).Match(
        found => Fin<Fin<Crossover>>.Succ(found),
        failure => failure is NoSolution ? Fin<Fin<Crossover>>.Succ(failure) : Fin<Fin<Crossover>>.Fail(failure));

    private static Fin<Arr<Extrapolated>> Limits<TRow>(
        Arr<TRow> rows, params Func<TRow, Uncertain>[] columns) where TRow : IStripRow =>
        columns.Sweep(column => rows.Limit(column).Map(estimate => new Extrapolated(rows.Terms(column), estimate)));

    private Widths Capped(int first, int last) => Widths.Range(first, Math.Min(last, maxWidth));

    private Widths Carried(int first, int last) => Capped(first, last + Math.Max(0, maxWidth - PaperOptions.PaperWidth));
}
