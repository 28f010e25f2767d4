namespace Ida.Snapshots;

public class LimitSnapshots
{
    // ν∥ of the paper's Table 1, as printed. The input is fixed, so every digit of the output is too.
    private static readonly Term[] NuPar = [.. new[]
    {
        0.829035839m, 0.825744198m, 0.823887630m, 0.822687170m, 0.821844121m, 0.821218766m, 0.820736423m,
        0.820353299m, 0.820041906m, 0.819784080m, 0.819567315m, 0.819382709m, 0.819223752m, 0.819085572m,
    }.Select((value, i) => new Term(i + 4, new Uncertain(value, 5e-10)))];

    [Fact]
    public Task Estimates() => Verify(NuPar.ExtrapolateAll().OrThrow().ToTable("nu_par").ToString());

    [Fact]
    public Task Approximants() => Verify(
        $"{NuPar.Approximants(Extrapolator.Fit3).OrThrow().ToTable()}\n\n"
        + $"{NuPar[^5..].Approximants(Extrapolator.BstAt(1)).OrThrow().ToTable()}");

    [Fact]
    public Task Refusals() => Verify(new (string, Estimate)[]
    {
        ("short", NuPar[..3].Extrapolate().OrThrow()),
        ("growing", NuPar.Select(term => term with { Value = term.Value * term.Size }).Extrapolate().OrThrow()),
        ("noisy", NuPar.Select((term, i) => term with { Size = 5 * i % 14 + 1 }).Extrapolate().OrThrow()),
    }.ToTable().ToString());

    // The tables below are cut to digits that the extrapolation's own error does not reach.
    [Fact]
    public Task PhaseDiagram() => Verify(Widths.Range(3, 10).PhaseDiagram([0.5m, 1, 2, Animals.Theta, 5]).OrThrow()
        .ToTable().Only("w", "x_c", "y_c", "x_dhar").WithDigits(4).ToString());

    [Fact]
    public Task Crossover()
    {
        var crossover = Widths.Range(3, 11).Crossover([1.8m, 1.6m, 1.4m, 1.2m]).OrThrow();
        var points = crossover.ToTable().Only("w", "distance", "x_c", "singular").WithDigits(3);
        var slopes = crossover.Slopes.ToTable().Only("distance", "slope").WithDigits(2);
        return Verify($"{points.Write(TableFormat.Text).Split("\n\n")[0]}\n\n{slopes}");
    }

    [Fact]
    public Task Gel()
    {
        var gel = Widths.Range(3, 11).Gel(Animals.Theta).OrThrow();
        var strips = gel.Strips.Where(point => point.Width % 4 == 3 && point.Distance > 0.2)
            .ToTable(("width", point => point.Width), ("distance", point => point.Distance), ("density", point => point.Density));
        var slopes = gel.Slopes.Take(7).ToTable().Only("distance", "slope");
        return Verify($"{strips.WithDigits(5)}\n\n{slopes.WithDigits(3)}\n\nβ_x = {gel.Beta.Limit.Value:F2}");
    }
}
