using System.Xml.Linq;

namespace Ida.Tests;

public class ConvergenceTests
{
    [Fact]
    public void A_pure_power_points_straight_at_its_limit()
    {
        var terms = Enumerable.Range(4, 10).Select(n => new Term(n, 2 + 3 * Real.Pow(n, (Real)(-1.5)))).ToList();
        var estimate = new Estimate(new(2, 1e-3), "best", EstimateStatus.Extrapolated) { Exponent = 1.503 };
        var plot = Figures.Convergence(terms, estimate, "m_{z}", "L^{");
        Assert.All(plot.Curves[0].Points, point => Expect.Near(2 + 3 * point.X, point.Y.Value, 1e-25));
        var texts = PlotTests.Named(XElement.Parse(plot.ToSvg()), "text").Select(text => text.Value).ToList();
        Assert.All(["m_{z}", "L^{−1.5", "limit 2.000(1)"], label => Assert.Contains(label, texts));
    }

    [Fact]
    public void Without_a_limit_there_is_no_band_and_the_title_says_why()
    {
        var terms = Enumerable.Range(4, 10).Select(n => new Term(n, (Real)n * n)).ToList();
        var plot = Figures.Convergence(terms, new(new(169, double.PositiveInfinity), "best", EstimateStatus.Diverging), "y");
        Assert.Empty(plot.Levels);
        Assert.Equal("No limit: the terms diverge", plot.Title);
    }

    [Fact]
    public void The_phase_diagram_marks_each_ensemble_where_the_paper_maps_it()
    {
        var plot = Array.Empty<LinePoint>().ToPlot(Ensemble.All.Select(ensemble => (ensemble, (Uncertain)(Real)0.25)));
        Assert.Equal([1, 0, 2.25, 2, 0.25], plot.Curves.TakeLast(5).Select(curve => curve.Points[0].X.High).ToArray());
    }
}
