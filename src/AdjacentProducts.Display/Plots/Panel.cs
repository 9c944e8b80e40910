using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace AdjacentProducts.Display;

/// <summary>
/// One pair of axes in the house style. <see cref="SvgPage"/> sets their titles, outside the model's room.
/// </summary>
internal sealed class Panel
{
    public const string Font = "Arial, Helvetica, sans-serif";
    public const double FontSize = 12;

    /// <summary>The room at the left for the upright title.</summary>
    public const double TitleStrip = 24;

    private const string PlainNumber = "#,0.########";

    public Panel(string xTitle, string yTitle)
    {
        XTitle = xTitle;
        YTitle = yTitle;
        Model.Axes.Add(X);
        Model.Axes.Add(Y);
        Model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.TopCenter,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendMargin = 2,
            LegendPadding = 4,
            LegendLineSpacing = 4,
            LegendItemSpacing = 12,
        });
    }

    public string XTitle { get; }

    public string YTitle { get; }

    public PlotModel Model { get; } = new()
    {
        TextColor = Palette.Ink,
        DefaultFont = Font,
        DefaultFontSize = FontSize,
        Culture = CultureInfo.InvariantCulture,
        PlotAreaBorderThickness = new(0),
        Padding = new(left: TitleStrip, top: 8, right: 12, bottom: 4),
    };

    public LinearAxis X { get; } = new()
    {
        Position = AxisPosition.Bottom,
        AxislineStyle = LineStyle.Solid,
        AxislineColor = Palette.Ink,
        TicklineColor = Palette.Ink,
        MinorTickSize = 0,
        IntervalLength = 80,
        StringFormat = PlainNumber,
    };

    public LinearAxis Y { get; } = new()
    {
        Position = AxisPosition.Left,
        MajorGridlineStyle = LineStyle.Solid,
        MajorGridlineColor = Palette.Line,
        TicklineColor = OxyColors.Transparent,
        MajorTickSize = 2,
        MinorTickSize = 0,
        IntervalLength = 45,
        StringFormat = PlainNumber,
    };

    /// <summary>
    /// Makes the horizontal axis count from 1 to <paramref name="last"/>, with ticks at whole numbers only.
    /// </summary>
    public void CountAlong(int last)
    {
        double margin = Math.Max(0.7, last / 100.0);
        X.Minimum = 1 - margin;
        X.Maximum = last + margin;
        X.MinimumMajorStep = 1;
        X.LabelFormatter = tick => tick < 1 ? "" : Invariant($"{tick:N0}");
    }
}
