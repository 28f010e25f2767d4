using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Ida;

/// <summary>From a <see cref="Plot"/> to OxyPlot's model of it.</summary>
internal static class PlotDrawing
{
    public const double Width = 560;

    private const double HeightWithoutLegend = 370;
    private const int LongestLabel = 60;

    // Okabe and Ito's colours, which colour-blind readers can tell apart.
    private static readonly OxyColor[] Colours =
        [.. "#0072B2 #D55E00 #009E73 #CC79A7 #E69F00 #56B4E9 #222222 #888888".Split(' ').Select(OxyColor.Parse)];

    private static readonly MarkerType[] Markers =
        [MarkerType.Circle, MarkerType.Square, MarkerType.Diamond, MarkerType.Triangle];

    public static XElement Draw(Plot plot)
    {
        static string AsWritten(string text) => Svg.Printable(Notation.Verbatim(Wording.Brief(text, LongestLabel)));
        string Label(string text) => plot.Typeset ? Svg.Printable(text) : AsWritten(text);
        var points = plot.Curves.SelectMany(curve => curve.Points.AsEnumerable()).ToList();
        var heights = points.Select(point => point.Y).Concat(plot.Levels.Select(level => level.Y))
            .SelectMany(y => new[] { y.Value - y.Error, y.Value, y.Value + y.Error });
        var places = points.Select(point => point.X).Concat(plot.FromZero ? [Real.Zero] : []);
        var across = new PlotAxis(AxisPosition.Bottom, Label(plot.XLabel), places, plot.LogX, plot.FromZero);
        var up = new PlotAxis(AxisPosition.Left, Label(plot.YLabel), heights, plot.LogY, fromZero: false);
        var model = new PlotModel
        {
            Title = AsWritten(plot.Title),
            TitleFontSize = 16,
            TitleFontWeight = FontWeights.Normal,
            TitleClippingLength = 2,
            DefaultFontSize = 14,
            Padding = new(14, 16, 20, 10),
            Axes = { across, up },
            Legends = { Legend() },
        };
        foreach (var (index, curve) in plot.Curves.AsEnumerable().Index())
            Add(model, curve with { Label = AsWritten(curve.Label) }, index, across, up);
        foreach (var (index, level) in plot.Levels.AsEnumerable().Where(level => up.Shows(level.Y.Value)).Index())
            Add(model, level with { Label = AsWritten(level.Label) }, plot.Curves.Count + index, across, up);
        return PlotCanvas.Render(model, Width, HeightWithoutLegend, plot.ToString());
    }

    private static Legend Legend() => new()
    {
        LegendPlacement = LegendPlacement.Outside,
        LegendPosition = LegendPosition.BottomLeft,
        LegendOrientation = LegendOrientation.Horizontal,
        LegendFontSize = 14,
        LegendSymbolLength = 24,
        LegendItemSpacing = 20,
        LegendLineSpacing = 9,
        LegendPadding = 2,
    };

    private static void Add(PlotModel model, PlotCurve curve, int index, PlotAxis across, PlotAxis up)
    {
        var (colour, marked) = (Colours[index % Colours.Length], curve.Style is CurveStyle.Points or CurveStyle.JoinedPoints);
        var points = curve.Points.Filter(point => across.Shows(point.X) && up.Shows(point.Y.Value));
        var line = new LineSeries
        {
            Title = curve.Label == "" ? null : curve.Label,
            Color = colour,
            StrokeThickness = curve.Style switch { CurveStyle.Points => 0, CurveStyle.JoinedPoints => 1, _ => 2 },
            Dashes = curve.Style == CurveStyle.Dashed ? [7, 4] : null,
            MarkerType = marked ? Markers[index % Markers.Length] : MarkerType.None,
            MarkerFill = colour,
            MarkerSize = curve.Style == CurveStyle.Points && points.Count == 1 ? 5 : 3.2,
        };
        line.Points.AddRange(points.Select(point => new DataPoint(across.Place(point.X), up.Place(point.Y.Value))));
        model.Series.Add(line);
        foreach (var (x, y) in points.Filter(_ => marked))
        {
            var (low, high) = (up.Place(y.Value - y.Error), up.Place(y.Value + y.Error));
            // A shorter bar would hide behind its marker.
            if (double.IsFinite(high - low) && high - low > (up.Maximum - up.Minimum) / 100)
                model.Series.Add(Segment(new(across.Place(x), low), new(across.Place(x), high), colour));
        }
    }

    private static void Add(PlotModel model, PlotLevel level, int index, PlotAxis across, PlotAxis up)
    {
        var (colour, y) = (Colours[index % Colours.Length], level.Y);
        var line = Segment(new(across.Minimum, up.Place(y.Value)), new(across.Maximum, up.Place(y.Value)), colour);
        line.Title = level.Label == "" ? null : level.Label;
        line.Dashes = model.Annotations.Count == 0 ? null : [7, 4];
        model.Series.Add(line);
        model.Annotations.Add(new RectangleAnnotation
        {
            MinimumY = Math.Max(up.Minimum, up.Place(y.Value - y.Error)),
            MaximumY = Math.Min(up.Maximum, up.Place(y.Value + y.Error)),
            Fill = OxyColor.FromAColor(45, colour),
            Layer = AnnotationLayer.BelowSeries,
        });
    }

    private static LineSeries Segment(DataPoint from, DataPoint to, OxyColor colour) =>
        new() { Color = colour, StrokeThickness = 1.3, Points = { from, to } };
}
