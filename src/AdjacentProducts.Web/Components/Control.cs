using Microsoft.AspNetCore.Components;

namespace AdjacentProducts.Web;

/// <summary>A labelled control for one setting.</summary>
public abstract class Control : ViewPart
{
    [Parameter]
    [EditorRequired]
    public required string Name { get; set; }

    [Parameter]
    [EditorRequired]
    public required string Label { get; set; }

    /// <summary>Changes that go with every new value.</summary>
    [Parameter]
    public Setting[] Resets { get; set; } = [];

    protected string Value => Settings[Name];

    protected Task Set(string? value) => View.Change([.. Resets, new(Name, value ?? "")]);
}
