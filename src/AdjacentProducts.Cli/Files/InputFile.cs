namespace AdjacentProducts.Cli;

/// <summary>What --file names.</summary>
internal static class InputFile
{
    public const string StandardInput = "-";

    /// <summary>What the path is; null when nothing is there.</summary>
    public static FileNode? Node(Call call, string path)
    {
        if (path == "")
            return null;
        try
        {
            return path == StandardInput ? call.Terminal.InputNode : FileNode.Of(path);
        }
        catch (IOException problem)
        {
            throw new InputException($"'{path}' cannot be read: {problem.Message.TrimEnd('.')}. Check its name and folder.");
        }
    }

    /// <summary>Opens the file that other programs would open for this path.</summary>
    public static Stream Open(Call call, string path)
    {
        if (path == StandardInput)
            return call.Terminal.OpenInput();
        var node = Node(call, path);
        if (node is { Kind: NodeKind.Folder })
            throw new InputException($"'{path}' is a folder. Name a file in it.");
        if (node is null || RealPath.Of(path) is not { } real)
            throw new InputException($"There is no file '{path}'. Check its name and folder.");
        try
        {
            return new FileStream(real, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (UnauthorizedAccessException)
        {
            throw new InputException($"You may not read '{path}'. Check its permissions.");
        }
    }
}
