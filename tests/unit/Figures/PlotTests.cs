using System.Globalization;
using System.Xml.Linq;

namespace Ida.Tests;

public class PlotTests
{
    [Fact]
    public void Markers_lie_where_the_tick_labels_say()
    {
        var svg = XElement.Parse(new Plot("n", "y").Curve([1, 2, 4], n => n, n => 100 * n * n).ToSvg());
        double Tick(string label) => double.Parse(
            Named(svg, "text").Single(text => text.Value == label).Attribute("transform")!.Value.Split('(', ',')[1],
            CultureInfo.InvariantCulture);
        var markers = Markers(svg);
        Assert.Equal(3, markers.Length);
        Assert.Equal(Tick("2"), markers[1].X, 0.6);
        Assert.Equal(Tick("4"), markers[2].X, 0.6);
        Assert.Equal(4, (markers[2].Y - markers[1].Y) / (markers[1].Y - markers[0].Y), 0.01);
    }

    [Fact]
    public void A_power_law_is_straight_on_logarithmic_axes_and_zero_is_left_out()
    {
        var plot = new Plot("n", "y") { LogX = true, LogY = true }.Curve([0, 1, 10, 1000], n => n, n => n * n);
        var markers = Markers(XElement.Parse(plot.ToSvg()));
        Assert.Equal(3, markers.Length);
        Assert.Equal(2, (markers[2].X - markers[1].X) / (markers[1].X - markers[0].X), 0.01);
        Assert.Equal(2, (markers[2].Y - markers[1].Y) / (markers[1].Y - markers[0].Y), 0.01);
    }

    [Fact]
    public void Values_that_differ_past_a_double_are_told_apart()
    {
        var svg = XElement.Parse(new Plot("n", "y").Curve([1, 2, 3], n => n, n => (Real)0.25 + n * 1e-22).ToSvg());
        Assert.Equal(3, Markers(svg).DistinctBy(marker => marker.Y).Count());
        Assert.Contains(Named(svg, "text"), text => text.Value == "y − 0.25, in units of 10−22");
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(5, 5)]
    [InlineData(-1e300, 1e300)]
    [InlineData(1e-300, 1e300)]
    [InlineData(1e-300, 2e-300)]
    [InlineData(1, 1.0000000000000002)]
    [InlineData(double.NaN, double.PositiveInfinity)]
    public void Any_range_gives_a_figure_of_finite_numbers(double first, double second) => Assert.All([false, true], log =>
    {
        var svg = new Plot("n", "y") { LogX = log, LogY = log }.Curve([first, second], y => y, y => y).Level((Real)first).ToSvg();
        Assert.DoesNotMatch("NaN|Infinity|∞|exception", svg);
        Assert.Equal(
            new[] { first, second }.Count(y => double.IsFinite(y) && (!log || y > 0)), Markers(XElement.Parse(svg)).Length);
    });

    [Theory]
    [InlineData("<script>alert(1)</script> & \"so\"", "<script>alert(1)</script> & \"so\"")]
    [InlineData("x_{c}^{2} {0} {{", "x_{c}^{2} {0} {{")]
    [InlineData("a\u0001b\nc", "a b c")]
    public void A_users_text_stays_text(string name, string shown)
    {
        var plot = new Plot(name, name) { Title = name }.Curve([1, 2], n => n, n => n, name).Level(1, name);
        Assert.Equal(5, Named(XElement.Parse(plot.ToSvg()), "text").Count(text => text.Value == shown && !text.HasElements));
        Assert.Equal(shown, Named(XElement.Parse(Figures.SideBySide((name, StripAnimal.Example))), "text").Single().Value);
    }

    [Fact]
    public void A_figure_is_the_same_in_any_locale()
    {
        static string Draw() => new[] { new Plot("n", "y").Curve([1, 2], n => n / 3.0, n => -n / 7e9) }.ToSvg()
            + StripAnimal.Example.ToSvg(weights: true);
        var (usual, expected) = (CultureInfo.CurrentCulture, Draw());
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "~" } };
        var found = Draw();
        CultureInfo.CurrentCulture = usual;
        Assert.Equal(expected, found);
    }

    [Fact]
    public void An_animal_is_drawn_with_every_site_bond_and_weight()
    {
        var svg = XElement.Parse(StripAnimal.Example.ToSvg(weights: true));
        var paths = Named(svg, "path").Select(path => path.Attribute("d")!.Value).ToArray();
        Assert.Equal(33, paths[3].Count('M'));
        // A bond across the edge is drawn as two halves.
        Assert.Equal(37, paths[2].Split('M')[1..].Sum(bond => bond.Split('l')[1].Contains('2') ? 1 : 0.5));
        Assert.Equal(2, Named(svg, "circle").Count());
        Assert.Equal("x33 w37", Named(svg, "text").Last().Value);
    }

    internal static IEnumerable<XElement> Named(XElement svg, string name) => svg.Descendants(Svg.Namespace + name);

    internal static (double X, double Y)[] Markers(XElement svg) =>
        [.. Named(svg, "ellipse").Select(dot => ((double)dot.Attribute("cx")!, (double)dot.Attribute("cy")!))];
}
