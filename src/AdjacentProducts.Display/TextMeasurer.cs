using OxyPlot;

namespace AdjacentProducts.Display;

/// <summary>Allows for the widest font that a viewer is likely to use. OxyPlot's own measure is too tight, and cuts off the legend.</summary>
internal sealed class TextMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
{
    public override OxySize MeasureText(string? text, string fontFamily, double fontSize, double fontWeight) => new(0.56 * fontSize * (text?.Length ?? 0), 1.1 * fontSize);
}
