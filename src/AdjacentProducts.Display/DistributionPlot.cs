using System.Globalization;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace AdjacentProducts.Display;

/// <summary>A histogram with the normal curve of the same mean and variance, and perhaps one marked value, as SVG.</summary>
public sealed class DistributionPlot
{
    // Each colour is used for one role only, so a page can swap it for a variable of its theme.
    private static readonly OxyColor Ink = OxyColor.FromRgb(40, 44, 52), Grid = OxyColor.FromRgb(228, 228, 224), Bars = OxyColor.FromRgb(110, 160, 170),
        Curve = OxyColor.FromRgb(52, 72, 110), Marker = OxyColor.FromRgb(190, 80, 30);

    private readonly Distribution? distribution;
    private readonly Rational mean, deviation;
    private readonly (Rational Value, string Label)? mark;
    private readonly string quantity;

    private DistributionPlot(Distribution? distribution, Rational mean, Rational variance, string quantity, (Rational, string)? mark) =>
        (this.distribution, this.mean, deviation, this.quantity, this.mark) = (distribution, mean, variance.ApproximateSquareRoot(), quantity, mark);

    public static DistributionPlot Of(Distribution distribution, Cost cost, Rational? mark = null, string markLabel = "marked") =>
        new(distribution, distribution.Mean, distribution.Variance, Wording.Name(cost), mark is { } value ? (value, markLabel) : null);

    public static DistributionPlot Of(SerialTest test, WorkOptions work) => new(test.NullDistribution(work), test.Mean, test.Variance, Wording.Name(test.Options), (test.Value, "observed"));

    public string Title => char.ToUpperInvariant(quantity[0]) + quantity[1..] + distribution switch
    {
        null => " over all orders (normal approximation)",
        { IsExact: true } => $" over all {Wording.Count(distribution.Orders)} orders",
        _ => $", estimated from {Wording.Count(distribution.Orders)} random orders",
    };

    /// <summary>A complete SVG file on white.</summary>
    public string ToFile() => Export(Draw(Title, OxyColors.White, 120), 840, 480, isDocument: true);

    /// <summary>An SVG element without a title, whose colours are the CSS variables --ink, --line, --bar, --curve and --mark.</summary>
    public string ToElement(int width) =>
        new[] { (Colour: Ink, Name: "ink"), (Colour: Grid, Name: "line"), (Colour: Bars, Name: "bar"), (Colour: Curve, Name: "curve"), (Colour: Marker, Name: "mark") }.Aggregate(
            Export(Draw(null, OxyColors.Undefined, width / 8), width, 340, isDocument: false),
            (svg, role) => svg.Replace(Invariant($"rgb({role.Colour.R},{role.Colour.G},{role.Colour.B})"), $"var(--{role.Name})"));

    // Many viewers ignore SVG's own baselines, hence the workaround.
    private static string Export(PlotModel model, int width, int height, bool isDocument) =>
        new SvgExporter { Width = width, Height = height, IsDocument = isDocument, UseVerticalTextAlignmentWorkaround = true, TextMeasurer = new TextMeasurer() }.ExportToString(model)
            .Replace("<svg ", Invariant($"<svg viewBox=\"0 0 {width} {height}\" "));

    private PlotModel Draw(string? title, OxyColor background, int maxBins)
    {
        var bins = distribution?.Histogram(maxBins) ?? [];
        var width = bins.Length > 1 ? bins[1].From - bins[0].From : deviation.Sign > 0 ? deviation / 10 : 1;
        var slack = bins.Length > 1 ? (bins[1].From - bins[0].To) / 2 : width / 2;
        var (from, to) = bins.IsEmpty ? (mean - 4 * deviation - width, mean + 4 * deviation + width) : (bins[0].From - slack, bins[^1].From - slack + width);
        Rational[] shown = [from, to, mark?.Value ?? from];

        // Doubles cannot tell apart huge or crowded costs, so the axis then counts from an origin, in a unit.
        var span = shown.Max() - shown.Min();
        Rational origin = Rational.Abs(from) > span * 100_000 ? Rational.Parse($"{from:G30}") : 0;
        Rational unit = span > 1_000_000_000 || span * 10_000 < 1 ? Rational.Pow(10, (int)Math.Floor(BigInteger.Log10(span.Numerator) - BigInteger.Log10(span.Denominator))) : 1;
        double X(Rational value) => ((value - origin) / unit).To<double>();
        string label = quantity + (origin.Sign == 0 ? "" : $" − {origin:G30}") + (unit == 1 ? "" : $", in units of {unit:G1}");

        var model = new PlotModel { Title = title, TitleFontSize = 15, Background = background, TextColor = Ink, PlotAreaBorderThickness = new(0), DefaultFont = "Arial, Helvetica, sans-serif", Culture = CultureInfo.InvariantCulture };
        model.Axes.Add(new LinearAxis { Position = AxisPosition.Bottom, Title = label, Minimum = X(shown.Min() - span / 30), Maximum = X(shown.Max() + span / 30), AxislineStyle = LineStyle.Solid, AxislineColor = Ink, TicklineColor = Ink, MinorTickSize = 0, StringFormat = "0.########", AxisTitleDistance = 10 });
        model.Axes.Add(new LinearAxis { Position = AxisPosition.Left, Title = "share of orders", Minimum = 0, MaximumPadding = 0.12, MajorGridlineStyle = LineStyle.Solid, MajorGridlineColor = Grid, TickStyle = TickStyle.None, StringFormat = "0.###%", AxisTitleDistance = 12 });
        model.Legends.Add(new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.TopCenter, LegendOrientation = LegendOrientation.Horizontal, LegendMargin = 2, LegendLineSpacing = 4, LegendItemSpacing = 12 });

        var bars = new RectangleBarSeries { Title = distribution?.IsExact switch { true => "exact", false => "sampled", _ => null }, FillColor = Bars, StrokeThickness = 0 };
        foreach (var bin in bins.Where(bin => !bin.Count.IsZero))
            bars.Items.Add(new(X(bin.From - slack + width / 20), 0, X(bin.From - slack + width - width / 20), new Rational(bin.Count, distribution!.Orders).To<double>()));
        model.Series.Add(bars);
        if (deviation.Sign > 0)
        {
            double centre = X(mean), spread = (deviation / unit).To<double>(), peak = (width / deviation).To<double>() / Math.Sqrt(2 * Math.PI);
            model.Series.Add(new FunctionSeries(x => peak * Math.Exp(-Math.Pow((x - centre) / spread, 2) / 2), X(from), X(to), 200, "normal curve") { Color = Curve, StrokeThickness = 1.6 });
        }
        if (mark is var (value, text))
        {
            model.Annotations.Add(new LineAnnotation { Type = LineAnnotationType.Vertical, X = X(value), Color = Marker, LineStyle = LineStyle.Solid, StrokeThickness = 2 });
            model.Series.Add(new LineSeries { Title = $"{text}: {value:G6}", Color = Marker, StrokeThickness = 2 });
        }
        return model;
    }
}
