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
    private const int SearchTerms = 12;

    public static IEnumerable<Ladder> At(Extrapolator method, Samples samples, Real omega)
    {
        var powers = Powers(samples, omega);
        double[] exponent = [omega.High];
        return Ladder.Of(method, samples, values => Table(values, powers))
            .Select(ladder => ladder with { Rungs = [.. ladder.Rungs.Select(rung => rung with { Exponents = exponent })] });
    }

    /// <summary>The ω whose table fluctuates least: the best on a grid from ¼ to 6, and then refined by halving the step.</summary>
    public static Real SelfConsistentOmega(Samples all)
    {
        var samples = all.Thinned(1, SearchTerms);
        (double Omega, Real[] Powers, double Fluctuation) Trial(double omega, Real[] powers) =>
            (omega, powers, Table(samples.Values, powers).Select(Fluctuation).DefaultIfEmpty().Min());

        var step = Powers(samples, GridStep);
        var grid = new[] { Trial(GridStep, step) }.ToList();
        while (grid.Count < GridPoints)
            grid.Add(Trial(grid[^1].Omega + GridStep, [.. grid[^1].Powers.Zip(step, (a, b) => a * b)]));
        var best = grid.MinBy(trial => trial.Fluctuation);
        for (var halving = 1; halving <= Halvings; halving++)
        {
            step = [.. step.Select(Real.Sqrt)];
            var change = Math.ScaleB(GridStep, -halving);
            var above = Trial(best.Omega + change, [.. best.Powers.Zip(step, (a, b) => a * b)]);
            var below = Trial(best.Omega - change, [.. best.Powers.Zip(step, (a, b) => a / b)]);
            best = new[] { best, above, below }.Where(trial => trial.Omega >= GridStep).MinBy(trial => trial.Fluctuation);
        }
        return best.Omega;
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
