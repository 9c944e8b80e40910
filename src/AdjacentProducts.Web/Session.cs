using Microsoft.JSInterop;

namespace AdjacentProducts.Web;

/// <summary>A file that the user gave. One that is too large has no bytes.</summary>
public sealed record GivenFile(string Name, byte[]? Bytes);

/// <summary>What the views share: the settings, the files, and the page's few calls into JavaScript.</summary>
public sealed class Session(IJSInProcessObjectReference script)
{
    public IJSInProcessObjectReference Script => script;

    public Settings Settings { get; set; } = new();

    /// <summary>Files by the setting that they stand in for.</summary>
    public Dictionary<string, GivenFile> Files { get; } = [];

    /// <summary>Changes settings, and keeps the address in step.</summary>
    public void Set(params IEnumerable<Setting> changes)
    {
        foreach (var change in changes)
            Settings[change.Name] = change.Value;
        script.InvokeVoid("replaceAddress", Settings.ToFragment());
    }

    /// <summary>Opens a view, as a step that the browser's back button undoes.</summary>
    public void Open(string view)
    {
        Settings["view"] = view;
        script.InvokeVoid("pushAddress", Settings.ToFragment());
    }

    public void Focus(string id) => script.InvokeVoid("focus", id);
}
