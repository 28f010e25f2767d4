namespace Ida;

/// <summary>The last stage: from a finite-size sequence to its limit, with a calibrated error.</summary>
public static class Extrapolation
{
    private const int FewestTerms = 4;

    /// <summary>
    /// The limit of the terms as their size goes to infinity, by <see cref="Extrapolator.Best"/> unless a method is given.
    /// The terms may come in any order. It fails only on bad input, such as a repeated size; a sequence that diverges,
    /// or is too short or too noisy, gives an estimate whose status says so.
    /// </summary>
    public static Fin<Estimate> Extrapolate(this IEnumerable<Term> terms, Extrapolator? method = null) =>
        from chosen in Checked(method ?? Extrapolator.Best)
        from samples in Samples.Of(terms)
        select Estimate(samples, chosen);

    /// <summary>An estimate by each of <see cref="Extrapolator.All"/>, the recommended one last.</summary>
    public static Fin<Arr<Estimate>> ExtrapolateAll(this IEnumerable<Term> terms) =>
        Samples.Of(terms).Map(samples => Extrapolator.All.Map(method => Estimate(samples, method)));

    /// <summary>The limit of one column of a table as the width goes to infinity: <c>rows.Limit(row => row.NuPar)</c>.</summary>
    public static Fin<Estimate> Limit<TRow>(this IEnumerable<TRow> rows, Func<TRow, Uncertain> column, Extrapolator? method = null)
        where TRow : IStripRow => rows.Terms(column).Extrapolate(method);

    /// <summary>One column of a table as a sequence in the width.</summary>
    public static Arr<Term> Terms<TRow>(this IEnumerable<TRow> rows, Func<TRow, Uncertain> column) where TRow : IStripRow =>
        new(rows.Select(row => new Term(row.Width, column(row))));

    /// <summary>A method's table over the last 28 terms, by order and then by window. A window that no fit passes through is left out.</summary>
    public static Fin<Arr<Approximant>> Approximants(this IEnumerable<Term> terms, Extrapolator method) =>
        from chosen in Checked(method)
        from samples in Samples.Of(terms)
        select new Arr<Approximant>(Ladders.Of(chosen, samples.Thinned(1, Ladders.MostTerms), int.MaxValue).SelectMany(ladder => ladder.Approximants()));

    private static Estimate Estimate(Samples samples, Extrapolator method)
    {
        Estimate None(EstimateStatus status, string reason) =>
            new(new(samples.Values[^1], double.PositiveInfinity), method.Name, status) { Reason = reason };
        if (samples.Count < FewestTerms)
            return None(EstimateStatus.TooShort, "The sequence is too short: a limit with an error needs at least four terms.");
        return Consensus.Of(samples, [.. Ladders.AtAllStrides(method, samples)]) is { } consensus
            ? new(consensus.Limit, method.Name, EstimateStatus.Extrapolated)
            : None(EstimateStatus.Unsettled, "The method does not fit the last terms. Try another.");
    }

    private static Fin<Extrapolator> Checked(Extrapolator method) =>
        method.Omega.Exists(omega => !(omega > 0 && omega <= 100))
            ? new BadInput($"BST needs an ω above 0 and at most 100, not {(Real)method.Omega:G6}.")
            : method.Formula is { Terms: < 1 or >= Ladders.MostTerms }
                ? new BadInput($"The method '{method.Name}' must read from 1 to {Ladders.MostTerms - 1} terms at a time.")
                : method;
}
