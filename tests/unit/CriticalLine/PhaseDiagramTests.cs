using LanguageExt;

namespace Ida.Tests;

public class PhaseDiagramTests
{
    [Fact]
    public void The_line_passes_through_what_is_known_of_it()
    {
        var line = Widths.Range(3, 11).PhaseDiagram([1, 2, Animals.Theta, 6]).OrThrow();
        // Exact at w = 1; the widest three-strip estimate for bond trees at w = 2, which is 3e-7 short; Dhar's line from the
        // collapse on.
        var trees = Reference.Read("ensembles").Last(row => row.Cells["ensemble"] == "bond-trees")["y_c"];
        Uncertain[] known = [(Real)1 / 3, new(trees / 2, 3e-7), Dhar.Line(Animals.Theta), (Real)4 / 150];
        foreach (var (point, x) in line.Zip(known))
        {
            Expect.Near(x.Value, point.X.Limit.Value, 2 * point.X.Limit.Error + x.Error);
            Assert.InRange(point.X.Limit.Error, double.Epsilon, 1e-6);
        }
        Assert.Equal([false, true, true, true], line.Map(point => point.Dhar.IsSome).ToArray());
        Expect.Near(0.16m, line[3].Y.Value, 1e-9);
    }

    [Fact]
    public void The_crossover_exponent_is_that_of_percolation()
    {
        var crossover = Widths.Range(3, 14).Crossover().OrThrow();
        Assert.InRange(crossover.Phi.Error, Candidate.Distance(crossover.Phi.Value, 0.391510m) / 2, 0.03); // Jensen's σ
        Expect.Near(2, crossover.Alpha.Value + 1 / crossover.Phi.Value, 1e-25);
        // The singular part again, from three-strip fixed points in place of the roots.
        var point = crossover.Points[3];
        var x =
            Widths.Range(3, 12).Renormalize(Animals.At(point.W)).Bind(rows => rows.Limit(row => row.Critical)).OrThrow().Limit;
        Expect.Near(x.Value - (point.W - 2) / (point.W * (point.W - 1) * (point.W - 1)), point.Singular.Value,
            2 * (x.Error + point.X.Error));
        var last = crossover.Points[^1];
        Expect.Relative(
            last.Singular.Value, crossover.Line.Amplitude * Real.Pow(last.Distance, (Real)crossover.Line.Exponent), 0.1);
    }

    [Fact]
    public void Bad_input_is_refused_before_any_solve()
    {
        static Fin<Eigenvalue> Never(EigenProblem problem) => throw new InvalidOperationException();
        var widths = Widths.Range(3, 8);
        Expect.Fails<BadInput, Arr<LinePoint>>(widths.PhaseDiagram([1, -1], Never));
        Expect.Fails<BadInput, Arr<LinePoint>>(widths.PhaseDiagram([], Never));
        Expect.Fails<BadInput, Arr<LinePoint>>(Widths.Range(3, 5).PhaseDiagram(solver: Never));
        Expect.Fails<BadInput, Crossover>(widths.Crossover([1, 2], Never));
        Expect.Fails<BadInput, Crossover>(widths.Crossover([0], Never));
        Expect.Fails<BadInput, Gel>(widths.Gel(double.NaN, solver: Never));
        Expect.Fails<BadInput, Gel>(widths.Gel(1, [1, -0.5], Never));
    }
}
