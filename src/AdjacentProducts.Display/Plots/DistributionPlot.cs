using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Series;

namespace AdjacentProducts.Display;

/// <summary>A histogram with the normal curve of the same mean and variance, and perhaps one marked value.</summary>
public sealed class DistributionPlot : Plot
{
    private const int PixelsPerBin = 7;
    private const int CurvePoints = 200;

    /// <summary>
    /// Without a histogram, the curve is drawn to so many deviations, as if in bins of a tenth of one.
    /// </summary>
    private const int CurveReach = 4;

    private const int BinsPerDeviation = 10;

    /// <summary>A bar leaves this part of its bin free on each side, and the axis this part of its length.</summary>
    private const int BarInsetParts = 20, MarginParts = 30;

    private readonly Distribution? distribution;
    private readonly Rational mean, deviation;
    private readonly string quantity;

    private DistributionPlot(Distribution? distribution, Rational mean, Rational variance, string quantity)
    {
        this.distribution = distribution;
        this.mean = mean;
        this.quantity = quantity;
        deviation = variance.ApproximateSquareRoot();
    }

    public override string Title => Capitalized(quantity) + distribution switch
    {
        null when CurveGavePValue => " over all orders (normal approximation)",
        null => ", beside a normal curve (the p-value does not come from the curve)",
        { IsExact: true } => $" over all {Wording.Count(distribution.Orders, "order")}",
        _ => $", estimated from {Wording.Count(distribution.Orders, "random order")}",
    };

    private Marker? Mark { get; init; }

    private bool CurveGavePValue { get; init; }

    public static DistributionPlot Of(
        Distribution distribution, Cost cost, Rational? mark = null, string markLabel = "marked") =>
        new(distribution, distribution.Mean, distribution.Variance, Wording.Name(cost))
        {
            Mark = mark is { } value ? new(value, markLabel) : null,
        };

    public static DistributionPlot Of(SerialTest test, WorkOptions work) =>
        new(test.NullDistribution(work), test.Mean, test.Variance, Wording.Name(test.Options))
        {
            Mark = new(test.Value, "observed"),
            CurveGavePValue = test.Method == TestMethod.Normal,
        };

    internal override Panel Draw(int width)
    {
        var bins = distribution?.Histogram(Math.Max(1, width / PixelsPerBin)) ?? [];
        var extent = ExtentOf(bins);
        Rational[] shown = [extent.From, extent.To, Mark?.Value ?? extent.From];
        var (least, greatest) = (shown.Min(), shown.Max());
        var scale = new AxisScale(least, greatest);

        var panel = new Panel(scale.Label(quantity), "share of orders");
        var margin = (greatest - least) / MarginParts;
        panel.X.Minimum = scale.Place(least - margin);
        panel.X.Maximum = scale.Place(greatest + margin);
        panel.Y.Minimum = 0;
        panel.Y.MaximumPadding = 0.12;
        panel.Y.StringFormat = "0.###%";

        if (distribution is not null)
            panel.Model.Series.Add(Bars(distribution, bins, extent, scale));
        if (deviation.Sign > 0)
            panel.Model.Series.Add(Curve(extent, scale));
        if (Mark is not null)
            AddMark(panel.Model, Mark, scale);
        return panel;
    }

    /// <summary>
    /// Bins hold whole steps of the cost, so each bar reaches half a step past its first and last cost.
    /// </summary>
    private Extent ExtentOf(IReadOnlyList<Bin> bins)
    {
        if (bins.Count > 1)
        {
            var step = bins[1].From - bins[0].From;
            var start = bins[0].From - (bins[1].From - bins[0].To) / 2;
            return new(start, start + bins.Count * step, step);
        }

        var width = deviation.Sign > 0 ? deviation / BinsPerDeviation : Rational.One;
        if (bins.Count == 1)
            return new(bins[0].From - width / 2, bins[0].From + width / 2, width);
        var reach = CurveReach * deviation + width;
        return new(mean - reach, mean + reach, width);
    }

    private static RectangleBarSeries Bars(
        Distribution distribution, IReadOnlyList<Bin> bins, Extent extent, AxisScale scale)
    {
        var bars = new RectangleBarSeries
        {
            Title = distribution.IsExact ? "exact" : "sampled",
            FillColor = Palette.Bar,
            StrokeThickness = 0,
        };
        var inset = extent.BinWidth / BarInsetParts;
        foreach (var (index, bin) in bins.Index().Where(entry => !entry.Item.Count.IsZero))
        {
            var start = extent.From + index * extent.BinWidth;
            double share = new Rational(bin.Count, distribution.Orders).To<double>();
            bars.Items.Add(new(scale.Place(start + inset), 0, scale.Place(start + extent.BinWidth - inset), share));
        }
        return bars;
    }

    private FunctionSeries Curve(Extent extent, AxisScale scale)
    {
        double centre = scale.Place(mean);
        double spread = scale.Length(deviation);
        double peak = (extent.BinWidth / deviation).To<double>() / Math.Sqrt(2 * Math.PI);
        double Height(double x) => peak * Math.Exp(-Math.Pow((x - centre) / spread, 2) / 2);
        return new(Height, scale.Place(extent.From), scale.Place(extent.To), CurvePoints, "normal curve")
        {
            Color = Palette.Curve,
            StrokeThickness = 1.6,
        };
    }

    private static void AddMark(PlotModel model, Marker mark, AxisScale scale)
    {
        model.Annotations.Add(new LineAnnotation
        {
            Type = LineAnnotationType.Vertical,
            X = scale.Place(mark.Value),
            Color = Palette.Mark,
            LineStyle = LineStyle.Solid,
            StrokeThickness = 2,
        });
        // Far from zero, a few digits of the value would say nothing.
        string title = scale.Origin.Sign == 0 ? $"{mark.Label}: {mark.Value:G6}" : mark.Label;
        // An annotation has no entry in the legend, so an empty series stands in for it.
        model.Series.Add(new LineSeries { Title = title, Color = Palette.Mark, StrokeThickness = 2 });
    }

    private sealed record Marker(Rational Value, string Label);

    private sealed record Extent(Rational From, Rational To, Rational BinWidth);
}
