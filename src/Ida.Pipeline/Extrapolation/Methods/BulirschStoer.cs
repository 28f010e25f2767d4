namespace Ida;

/// <summary>
/// The BST algorithm: the value at h = 0 of the rational function of h = n^−ω through a window of terms.
/// From T_{−1} = 0 and T_0 = s, with d = T_{m−1}(i + 1) − T_{m−1}(i),
/// T_m(i) = T_{m−1}(i + 1) + d / [(n_{i+m}/n_i)^ω (1 − d/(T_{m−1}(i + 1) − T_{m−2}(i + 1))) − 1].
/// </summary>
internal static class BulirschStoer
{
    private const double GridStep = 0.25;
    private const int GridPoints = 24;
    private const int Halvings = 10;
    private const int Rivals = 3;
    private const int SearchTerms = 12;

    public static IEnumerable<Ladder> At(Samples samples, Real omega)
    {
        var powers = Powers(samples, omega);
        double[] exponent = [omega.High];
        return Ladder.Of(Extrapolator.Bst, samples, values => Table(values, powers))
            .Select(ladder => ladder with { Rungs = [.. ladder.Rungs.Select(rung => rung with { Exponents = exponent })] });
    }

    /// <summary>The self-consistent ω, whose table fluctuates least, and then its nearest rivals on a grid up to 6.</summary>
    public static Real[] Omegas(Samples all)
    {
        var samples = all.Thinned(1, SearchTerms);
        (double Omega, Real[] Powers, double Fluctuation) Trial(double omega, Real[] powers) =>
            (omega, powers, Table(samples.Values, powers).Select(Fluctuation).DefaultIfEmpty().Min());

        var step = Powers(samples, GridStep);
        var grid = new[] { Trial(GridStep, step) }.ToList();
        while (grid.Count < GridPoints)
            grid.Add(Trial(grid[^1].Omega + GridStep, [.. grid[^1].Powers.Zip(step, (a, b) => a * b)]));
        var ranked = grid.OrderBy(trial => trial.Fluctuation).ToArray();
        var best = ranked[0];
        for (var halving = 1; halving <= Halvings; halving++)
        {
            step = [.. step.Select(Real.Sqrt)];
            var change = Math.ScaleB(GridStep, -halving);
            var above = Trial(best.Omega + change, [.. best.Powers.Zip(step, (a, b) => a * b)]);
            var below = Trial(best.Omega - change, [.. best.Powers.Zip(step, (a, b) => a / b)]);
            best = new[] { best, above, below }.MinBy(trial => trial.Fluctuation);
        }
        return [.. ranked.Take(Rivals).Prepend(best).Select(trial => (Real)trial.Omega).Distinct()];
    }

    // A free ω can always make two entries agree, so a column needs three to count, and four are used if it has them.
    private static double Fluctuation(Real[] column)
    {
        var spread = column.TakeLast(4).Sum(entry => Math.Abs((entry - column[^1]).High));
        return column.Length < 3 || double.IsNaN(spread) ? double.PositiveInfinity : column.Length == 3 ? 4 * spread : spread;
    }

    private static Real[] Powers(Samples samples, Real omega) =>
        [.. samples.Logs.Select(log => Real.Exp(omega * (log - samples.Logs[^1])))];

    private static IEnumerable<Real[]> Table(Real[] values, Real[] powers)
    {
        var (before, column) = (new Real[values.Length], values);
        for (var m = 1; m < values.Length; m++)
        {
            var next = new Real[column.Length - 1];
            for (var i = 0; i < next.Length; i++)
            {
                // The formula above with its fractions cleared, which leaves one division.
                var (d, e) = (column[i + 1] - column[i], column[i + 1] - before[i + 1]);
                next[i] = d == 0 ? column[i + 1] : column[i + 1] + d * (e * powers[i] / (powers[i + m] * (e - d) - e * powers[i]));
            }
            (before, column) = (column, next);
            yield return column;
        }
    }
}
