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

    /// <summary>
    /// The ω whose table fluctuates least: the best of a grid from ¼ to 6, refined by halving the step. A series in n^−ω is
    /// also one in n^−ω/2, so the multiples of what was found are refined as well.
    /// </summary>
    public static Real SelfConsistentOmega(Samples all)
    {
        var samples = all.Thinned(1, SearchTerms);
        (double Omega, double Fluctuation) Trial(double omega) =>
            (omega, Table(samples.Values, Powers(samples, omega)).Select(Fluctuation).DefaultIfEmpty().Min());
        (double Omega, double Fluctuation) Refined(double start) => Enumerable.Range(1, Halvings).Aggregate(Trial(start), (best, k) =>
            new[] { best, Trial(best.Omega + Math.ScaleB(GridStep, -k)), Trial(best.Omega - Math.ScaleB(GridStep, -k)) }
                .Where(trial => trial.Omega >= GridStep).MinBy(trial => trial.Fluctuation));

        var found = Refined(Enumerable.Range(1, GridPoints).Select(k => Trial(k * GridStep)).MinBy(trial => trial.Fluctuation).Omega);
        return new[] { found, Refined(2 * found.Omega), Refined(3 * found.Omega) }.MinBy(trial => trial.Fluctuation).Omega;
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
