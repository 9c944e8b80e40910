using Microsoft.JSInterop;

namespace AdjacentProducts.Web;

/// <summary>What the views share: the settings, the dropped files, and the page's few calls into JavaScript.</summary>
public sealed class Session(IJSInProcessObjectReference script)
{
    public IJSInProcessObjectReference Script => script;

    public Settings Settings { get; set; } = new();

    /// <summary>Files by the setting that they stand in for.</summary>
    public Dictionary<string, (string Name, byte[] Bytes)> Files { get; } = [];

    /// <summary>Changes settings, and keeps the address in step.</summary>
    public void Set(params ReadOnlySpan<(string Name, string Value)> changes)
    {
        foreach (var (name, value) in changes)
            Settings[name] = value;
        script.InvokeVoid("setAddress", Settings.ToFragment(), changes is [("view", _)]);
    }
}
