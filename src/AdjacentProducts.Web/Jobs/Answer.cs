using System.Text.Json.Serialization;

namespace AdjacentProducts.Web;

/// <summary>What the worker sends back: all that a view shows, ready to show.</summary>
public sealed record Answer
{
    public string? Error { get; init; }

    public string[] Notices { get; init; } = [];

    /// <summary>The commands that give the same.</summary>
    public string[] Commands { get; init; } = [];

    public string? Headline { get; init; }

    public Fact[] Facts { get; init; } = [];

    public string? Plot { get; init; }

    public string? PlotTitle { get; init; }

    /// <summary>The user's order, the cheapest and the dearest.</summary>
    public OrderFigure[] Orders { get; init; } = [];

    public FlipPreview? Flip { get; init; }

    public string? Download { get; init; }
}

public sealed record Fact(string Name, string Text);

/// <summary>An order to draw. Heights are from −1 to 1; a long order has some of its heights, and no labels or steps.</summary>
public sealed record OrderFigure(string Cost, int Count, bool IsRing, double[] Heights, string[] Labels, string? Sum, ConstructionStep[] Steps);

public sealed record ConstructionStep(int Place, string Text);

/// <summary>What reversing the selected stretch would do, and the values after it.</summary>
public sealed record FlipPreview(string Text, string Values);

[JsonSerializable(typeof(Answer))]
internal sealed partial class AnswerJson : JsonSerializerContext;
