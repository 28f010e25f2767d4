using System.Xml.Linq;
using OxyPlot;

namespace Ida;

/// <summary>
/// OxyPlot's SVG, made fit to stand in a page with others: it scales, it needs no ids, and the browser sets its subscripts.
/// OxyPlot would set them piece by piece, in a user's text too, so braces are hidden from it.
/// </summary>
internal sealed class PlotCanvas(Stream stream, double width, double height) : SvgRenderContext(
    stream, width, height, isDocument: false, new PdfRenderContext(width, height, OxyColors.White), OxyColors.Undefined,
    useVerticalTextAlignmentWorkaround: true)
{
    // A control character, which no printable label holds.
    private const char HiddenBrace = '\u007F';

    /// <summary>The plot on its sheet, which grows by as much as the legend needs.</summary>
    public static XElement Render(PlotModel model, double width, double height, string description)
    {
        model.Title = model.Title == "" ? null : Hidden(model.Title);
        foreach (var series in model.Series.Where(series => series.Title is not null))
            series.Title = Hidden(series.Title);
        foreach (var axis in model.Axes)
            axis.Title = Hidden(axis.Title);
        ((IPlotModel)model).Update(updateData: true);
        Render(model, width, 10 * height);
        height += Math.Round(model.Legends[0].LegendSize.Height + model.TitleArea.Height);
        return Svg.Sheet(width, height, description, Render(model, width, height).Elements().Select(Finished));
    }

    public static string Hidden(string markup) => markup.Replace('{', HiddenBrace);

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new(Svg.TextWidth(Shown(text ?? ""), fontSize), string.IsNullOrEmpty(text) ? 0 : 0.8 * fontSize);

    // Every axis spans its data, so nothing needs clipping.
    protected override void SetClip(OxyRect clippingRectangle)
    {
    }

    protected override void ResetClip()
    {
    }

    private static string Shown(string text) => text.Replace(HiddenBrace, '{');

    private static XElement Render(IPlotModel model, double width, double height)
    {
        using var bytes = new MemoryStream();
        using (var canvas = new PlotCanvas(bytes, width, height))
        {
            model.Render(canvas, new(0, 0, width, height));
            canvas.Complete();
            canvas.Flush();
        }
        return XElement.Load(new MemoryStream(bytes.ToArray()));
    }

    private static XElement Finished(XElement drawn) => new(
        Svg.Namespace + drawn.Name.LocalName,
        drawn.Attributes()
            .Where(attribute => attribute.Name.LocalName is not ("font-family" or "font-weight" or "shape-rendering")),
        drawn.Name.LocalName == "text" ? Svg.Spans(Shown(drawn.Value), (double)drawn.Attribute("font-size")!) : null);
}
