namespace AdjacentProducts.Cli;

/// <summary>A file that is written whole or not at all: beside its place first, then moved there.</summary>
internal sealed class WholeFile
{
    private readonly string path, given;
    private readonly CancellationToken cancellation;

    /// <summary>Checks the path now, before any long work.</summary>
    public WholeFile(string given, CancellationToken cancellation)
    {
        if (given == "" || Directory.Exists(given))
            throw new InputException($"'{given}' is no file name. Name a file to write.");
        (this.given, this.cancellation) = (given, cancellation);
        path = IsDevice ? given : Resolve(given);
        if (!Directory.Exists(Path.GetDirectoryName(path)))
            throw new InputException($"There is no folder for '{given}'. Create it, or name another file.");
    }

    private bool IsDevice => given is "/dev/null" or "/dev/stdout" or "/dev/stderr" or "/dev/tty" or "/dev/full" || given.StartsWith("/dev/fd/", StringComparison.Ordinal);

    public bool Is(string other) => File.Exists(other) && Resolve(other).Equals(path, OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase) || other == given;

    public void Write(Action<Stream> write)
    {
        string draft = Path.Combine(Path.GetDirectoryName(path)!, $".adjprod-{Path.GetRandomFileName()}");
        // An interrupt may end the process before this method does.
        using var cleanup = cancellation.Register(() => Discard(draft));
        try
        {
            using (var existing = File.Exists(path) ? new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite) : null)
            {
                // A pipe or a device cannot be replaced, only written to.
                if (existing is not null && (IsDevice || !existing.CanSeek))
                {
                    write(existing);
                    return;
                }
            }
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(path))
                    File.SetUnixFileMode(draft, File.GetUnixFileMode(path));
                write(stream);
                stream.Flush(flushToDisk: true);
            }
            cancellation.ThrowIfCancellationRequested();
            File.Move(draft, path, overwrite: true);
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"'{given}' could not be written and is unchanged: {problem.Message.Replace(draft, path).TrimEnd('.')}. Name another file.");
        }
        finally
        {
            Discard(draft);
        }
    }

    private static void Discard(string draft)
    {
        if (File.Exists(draft))
            File.Delete(draft);
    }

    /// <summary>The path with every link in it followed, so that two names of one file compare equal and a link survives.</summary>
    private static string Resolve(string path)
    {
        var entry = new FileInfo(path);
        return entry.LinkTarget is not null ? Resolve(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName)
            : entry.DirectoryName is { } folder ? Path.Combine(Resolve(folder), entry.Name) : entry.FullName;
    }
}
