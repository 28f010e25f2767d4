namespace Ida.Tests;

/// <summary>The paper's tables against an independent recomputation, which is given to 15 digits.</summary>
public class PaperTablesTests
{
    private static readonly Solver Solver = Solvers.Default.Cached();

    [Fact]
    public void Table_1() => Compare("table1", Widths.Range(3, 18).Renormalize(Animals.At(1), Solver).OrThrow(),
        ("x_c", row => row.Critical, 1e-14), ("nu_perp", row => row.NuPerp, 1e-13), ("nu_par", row => row.NuPar, 1e-13));

    [Fact]
    public void Table_2_collapse_point() => Compare("table2", Widths.Range(4, 16).CollapsePoints(Animals.Plane, Solver).OrThrow(),
        ("w_theta", row => row.W, 1e-12), ("psi", row => row.Psi, 1e-11));

    [Fact]
    public void Table_2_exponents() => Compare("table2",
        Widths.Range(4, 17).Renormalize(Animals.At(Animals.Theta), Solver).OrThrow(),
        ("nu_perp", row => row.NuPerp, 1e-12), ("nu_par", row => row.NuPar, 1e-12));

    [Fact]
    public void Table_3() => Compare("table3", Widths.Range(6, 17).TwoField(Animals.Plane, Animals.Theta, Solver).OrThrow(),
        ("x_c", row => row.OneField.Critical, 1e-14), ("kappa", row => row.OneField.Kappa, 1e-13),
        ("nu_perp_theta", row => row.NuPerpTheta, 1e-11), ("nu_perp_t", row => row.NuPerpThermal, 1e-11));

    [Fact]
    public void Table_4() => Compare("table4", Widths.Range(4, 14).CompactPoints(8, Solver).OrThrow(),
        ("x", row => row.X, 1e-22), ("x_minus_dhar", row => row.XMinusDhar, 1e-12), ("xi", row => row.Xi, 1e-12));

    [Fact]
    public void The_special_ensembles() => Assert.All(Reference.Read("ensembles"), row => Expect.Near(
        row["y_c"], Ensemble.Named(row.Cells["ensemble"]).OrThrow().Family.FixedPoint(Triple.Around(row.Width)).OrThrow()
            .Critical.Value, 1e-13));

    [Fact]
    public void The_percolation_thresholds() => Assert.All(Reference.Read("percolation"), row =>
    {
        var family =
            row.Cells["model"] switch { "bond" => Percolation.Bond, "site" => Percolation.Site, _ => Percolation.SiteBond };
        Expect.Near(row["p_c"], family.FixedPoint(Triple.Around(row.Width)).OrThrow().Critical.Value, 1e-10);
    });

    private static void Compare<T>(
        string table, IEnumerable<T> rows, params (string Quantity, Func<T, Uncertain> Of, double Tolerance)[] columns)
        where T : IStripRow
    {
        var byWidth = rows.ToDictionary(row => row.Width);
        foreach (var (quantity, of, tolerance) in columns)
        {
            var entries = Reference.Read(table).Where(entry => entry.Cells["quantity"] == quantity).ToArray();
            Assert.Equal(byWidth.Keys, entries.Select(entry => entry.Width));
            Assert.All(entries, entry => Expect.Relative(entry["recomputed"], of(byWidth[entry.Width]).Value, tolerance));
        }
    }
}
