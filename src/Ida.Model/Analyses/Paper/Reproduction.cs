namespace Ida;

/// <summary>Every result of the paper, computed. It holds no printed value; the report sets those beside it.</summary>
public sealed record Reproduction
{
    internal Reproduction(int maxWidth, PaperResults results) => (MaxWidth, Results) = (maxWidth, results);

    /// <summary>The widest strip of the run.</summary>
    public int MaxWidth { get; }

    internal PaperResults Results { get; }
}

internal sealed record PaperResults(
    ExactResults Exact,
    NonInteractingResults NonInteracting,
    CollapseResults Collapse,
    TwoFieldResults TwoField,
    CompactResults Compact,
    Arr<EnsembleResults> Ensembles,
    Arr<LinePoint> PhaseDiagram,
    Fin<Crossover> Crossover);

/// <summary>A column of a table, and its limit.</summary>
internal sealed record Extrapolated(Arr<Term> Terms, Estimate Estimate)
{
    public Fin<Uncertain> Limit => Estimate.Required();
}

/// <summary>Section 2: the counts, the closed form, λ on both sides of Dhar's mapping, and the reduction of section 3.</summary>
internal sealed record ExactResults(
    AnimalCounts Counts, Arr<SeriesTerm> ClosedForm, Eigenvalue OnDharsLine, Eigenvalue Percolation, ReducedEigenvalue Reduction);

/// <summary>Table 1, and the power of the width with which the critical density falls.</summary>
internal sealed record NonInteractingResults(
    Arr<FixedPoint> Rows, Extrapolated X, Extrapolated NuPerp, Extrapolated NuPar, Extrapolated DensityPower);

/// <summary>The left half of Table 2.</summary>
internal sealed record CollapseResults(Arr<CollapsePoint> Rows, Extrapolated W, Extrapolated Psi);

/// <summary>The right half of Table 2, from one field, and Table 3, from two.</summary>
internal sealed record TwoFieldResults(
    Arr<TwoFieldPoint> Rows,
    Extrapolated NuPerp,
    Extrapolated NuPar,
    Extrapolated X,
    Extrapolated Kappa,
    Extrapolated NuPerpTheta,
    Extrapolated NuPerpThermal);

/// <summary>Table 4, the rates that follow from it, and x̃_n w² of one strip at a very large w.</summary>
internal sealed record CompactResults(
    Real W,
    Arr<CompactPoint> Rows,
    Arr<FixedPoint> FixedPoints,
    Extrapolated X,
    Extrapolated K,
    Extrapolated KPrime,
    Extrapolated Ratio,
    Extrapolated Kappa,
    (int W, Uncertain XW2) Cold);

/// <summary>Section 6.</summary>
internal sealed record EnsembleResults(Ensemble Ensemble, Arr<FixedPoint> Rows, Extrapolated Y);
