using System.Text.Json;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace AdjacentProducts.Web;

/// <summary>A view whose answer comes from the worker, afresh after each change.</summary>
public abstract class JobView(string job, string input) : ComponentBase, IDisposable
{
    private DotNetObjectReference<JobView>? listener;
    private int latest;

    [CascadingParameter]
    public required Session Session { get; set; }

    /// <summary>The setting that holds this view's values.</summary>
    public string Input => input;

    public Answer? Answer { get; private set; }

    public bool IsBusy { get; private set; }

    public double? Progress { get; private set; }

    [JSInvokable]
    public void Report(double share)
    {
        Progress = share;
        StateHasChanged();
    }

    public Task Change(params ReadOnlySpan<(string Name, string Value)> changes)
    {
        Session.Set(changes);
        return Refresh();
    }

    public async Task Refresh()
    {
        if (await Ask(("job", job)) is { } answer)
            Show(answer);
    }

    /// <summary>Shows an answer, or nothing, in place of any that is on its way.</summary>
    public void Show(Answer? answer)
    {
        (Answer, IsBusy) = (answer, false);
        latest++;
        StateHasChanged();
    }

    public void Cancel()
    {
        Session.Script.InvokeVoid("cancel");
        Show(null);
    }

    public void Dispose()
    {
        latest++;
        listener?.Dispose();
        GC.SuppressFinalize(this);
    }

    protected override Task OnAfterRenderAsync(bool firstRender) => firstRender ? Refresh() : Task.CompletedTask;

    /// <summary>The worker's answer, or null when a newer question or a cancel came first.</summary>
    protected async Task<Answer?> Ask(params (string Name, string Value)[] extras)
    {
        var request = Settings.Parse(Session.Settings.ToString());
        var (name, bytes) = Session.Files.GetValueOrDefault(input);
        foreach (var (setting, value) in extras.Append(("file", name ?? "")).Append(("width", Invariant($"{Session.Script.Invoke<int>("contentWidth")}"))))
            request[setting] = value;
        int ticket = ++latest;
        (IsBusy, Progress) = (true, null);
        StateHasChanged();
        string? json = await Session.Script.InvokeAsync<string?>("run", request.ToString(), bytes, listener ??= DotNetObjectReference.Create(this));
        if (ticket != latest)
            return null;
        IsBusy = false;
        return json is null ? new() { Error = "The page could not finish this. Reload it, or use the adjprod command." } : JsonSerializer.Deserialize(json, AnswerJson.Default.Answer);
    }
}
