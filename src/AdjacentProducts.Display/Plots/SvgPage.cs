using System.Security;
using System.Text;
using System.Xml;
using OxyPlot;

namespace AdjacentProducts.Display;

/// <summary>Headings and panels, one below the other, as one SVG. Titles wrap, and any text is safe in them.</summary>
internal sealed class SvgPage(int width)
{
    private const double HeadingSize = 15;
    private const double LineSpacing = 1.35;
    private const double Margin = 8;

    /// <summary>Bold letters are so much wider.</summary>
    private const double Boldness = 1.15;

    private readonly StringBuilder body = new();
    private double height;

    public int Width => width;

    public void AddHeading(string text)
    {
        height += Margin;
        AddLines(TextMeasurer.Wrap(text, HeadingSize * Boldness, width - 2 * Margin), width / 2.0, HeadingSize, "bold");
    }

    public void Add(Panel panel, int panelHeight)
    {
        // Many viewers ignore SVG's own baselines, hence the workaround.
        var exporter = new SvgExporter
        {
            Width = width,
            Height = panelHeight,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
            TextMeasurer = new TextMeasurer(),
        };
        string drawing = WithOwnIds(Inside(exporter.ExportToString(panel.Model)));
        body.Append(Invariant($"<g transform=\"translate(0,{height:0.#})\">{drawing}</g>\n"));

        var area = panel.Model.PlotArea;
        string upright = Invariant($"translate({Panel.TitleStrip - Margin},{height + area.Center.Y:0.#}) rotate(-90)");
        double size = Math.Min(Panel.FontSize, area.Height / TextMeasurer.Width(panel.YTitle, fontSize: 1));
        AddText(panel.YTitle, upright, size, "normal");

        height += panelHeight;
        double room = 2 * (width - area.Center.X - Margin);
        AddLines(TextMeasurer.Wrap(panel.XTitle, Panel.FontSize, room), area.Center.X, Panel.FontSize, "normal");
        height += Margin;
    }

    public string ToElement() => $"{Opening()}\n{body}</svg>";

    public string ToFile(string title) => $"""
        <?xml version="1.0" encoding="utf-8"?>
        {Opening()}
        <title>{Escape(title)}</title>
        <rect width="100%" height="100%" fill="white"/>
        {body}</svg>

        """;

    private string Opening()
    {
        int whole = (int)Math.Ceiling(height);
        string size = Invariant($"viewBox=\"0 0 {width} {whole}\" width=\"{width}\" height=\"{whole}\"");
        return $"<svg {size} xmlns=\"http://www.w3.org/2000/svg\">";
    }

    private void AddLines(List<string> lines, double centre, double size, string weight)
    {
        foreach (string line in lines)
        {
            height += LineSpacing * size;
            AddText(line, Invariant($"translate({centre:0.#},{height:0.#})"), size, weight);
        }
    }

    private void AddText(string text, string transform, double size, string weight)
    {
        string font = Invariant($"font-family=\"{Panel.Font}\" font-size=\"{size:0.#}\" font-weight=\"{weight}\"");
        string style = $"text-anchor=\"middle\" {font} fill=\"{Palette.Css(Palette.Ink)}\"";
        body.Append(Invariant($"<text {style} transform=\"{transform}\">{Escape(text)}</text>\n"));
    }

    /// <summary>XML has no way to write most control characters, so they become spaces.</summary>
    private static string Escape(string text)
    {
        static bool IsAllowed(Rune rune) =>
            !rune.IsBmp || (XmlConvert.IsXmlChar((char)rune.Value) && !Rune.IsControl(rune));
        var letters = text.EnumerateRunes().Select(rune => IsAllowed(rune) ? rune.ToString() : " ");
        return SecurityElement.Escape(string.Concat(letters));
    }

    private static string Inside(string svg)
    {
        int start = svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1;
        return svg[start..svg.LastIndexOf("</svg>", StringComparison.Ordinal)];
    }

    /// <summary>
    /// OxyPlot names every drawing's clipping paths alike, and in one document they would clip each other.
    /// </summary>
    private static string WithOwnIds(string drawing)
    {
        const uint FnvBasis = 2_166_136_261, FnvPrime = 16_777_619;
        uint hash = drawing.Aggregate(FnvBasis, (sum, letter) => unchecked((sum ^ letter) * FnvPrime));
        string name = Invariant($"clip-{hash:x8}-");
        return drawing.Replace("id=\"clipPath", $"id=\"{name}").Replace("url(#clipPath", $"url(#{name}");
    }
}
