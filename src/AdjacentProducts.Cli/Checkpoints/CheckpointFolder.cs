using System.Globalization;
using System.Text;

namespace AdjacentProducts.Cli;

/// <summary>
/// The finished pieces of one count, a file each, in the format that docs/cluster.md describes.
/// It needs no lock: a file appears whole, and whoever writes it writes the same bytes.
/// </summary>
internal sealed class CheckpointFolder
{
    public const string LabelName = "adjprod-checkpoint.txt";

    private const string FormatKey = "adjprod checkpoint ";
    private const string JobKey = "job ";
    private const string AboutKey = "about ";
    private const string PieceExtension = ".piece";
    private const int IdentityLength = 32;

    /// <summary>More than any label or piece holds, so that a huge file in the place of one is never loaded.</summary>
    private const int MostBytes = 1 << 24;

    private readonly string path;
    private readonly CountingPlan plan;
    private readonly string about;
    private readonly List<Piece> pieces = [];
    private readonly List<int> damaged = [];
    private bool isLabelled;

    /// <summary>Reads the folder, which need not exist, and changes nothing.</summary>
    /// <param name="path">The folder's real path.</param>
    /// <param name="plan">The count.</param>
    /// <param name="about">The count in words, for whoever finds the folder.</param>
    /// <exception cref="InputException">It is the folder of another count, or of a later format.</exception>
    public CheckpointFolder(string path, CountingPlan plan, string about)
    {
        this.path = path;
        this.plan = plan;
        this.about = about;
        if (File.Exists(path))
            throw new InputException($"'{path}' is a file. Name a folder for the checkpoint.");
        if (!Directory.Exists(path))
            return;

        isLabelled = ReadLabel();
        HasDamagedLabel = !isLabelled && File.Exists(LabelPath);
        foreach (string file in Directory.EnumerateFiles(path, $"*{PieceExtension}"))
            ReadPiece(file);
        damaged.Sort();
    }

    /// <summary>The sound pieces: those found, and those saved since.</summary>
    public IReadOnlyList<Piece> Pieces => pieces;

    /// <summary>The indices of the pieces whose files are torn or altered.</summary>
    public IReadOnlyList<int> Damaged => damaged;

    public bool HasDamagedLabel { get; }

    private string LabelPath => Path.Combine(path, LabelName);

    /// <summary>Makes the folder and its label, unless they are there.</summary>
    public void Create()
    {
        if (isLabelled)
            return;
        Directory.CreateDirectory(path);
        // Another run may have come first.
        if (!ReadLabel())
        {
            string label = Invariant($"{FormatKey}{CountingPlan.Format}\n{JobKey}{plan.Identity}\n{AboutKey}{about}\n");
            Store(LabelPath, Encoding.UTF8.GetBytes(label));
        }
        FlushNames(Path.GetDirectoryName(path) ?? path);
        isLabelled = true;
    }

    /// <summary>When this returns, the piece outlasts a power cut.</summary>
    public void Save(Piece piece)
    {
        Create();
        Store(Path.Combine(path, NameOf(piece.Index)), piece.ToBytes());
        pieces.Add(piece);
        damaged.Remove(piece.Index);
    }

    public string NameOf(int index) => Invariant($"{plan.Identity}-{index:D4}{PieceExtension}");

    private static bool IsIdentity(string text) => text.Length == IdentityLength && text.All(char.IsAsciiHexDigitLower);

    private static int? ParseNumber(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    private static byte[] Load(string file)
    {
        using var stream = new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        var bytes = new byte[Math.Min(stream.Length, MostBytes)];
        return bytes[..stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)];
    }

    private static void FlushNames(string folder)
    {
        if (!OperatingSystem.IsWindows())
            Posix.FlushFolder(folder);
    }

    // An interrupt does not stop this: the piece is worth the moment that it takes.
    private void Store(string file, byte[] bytes)
    {
        WholeFile.Write(file, stream => stream.Write(bytes), CancellationToken.None);
        FlushNames(path);
    }

    /// <summary>Whether there is a sound label, which is then this count's.</summary>
    private bool ReadLabel()
    {
        if (!File.Exists(LabelPath))
            return false;
        string[] lines = Encoding.UTF8.GetString(Load(LabelPath)).Split('\n', StringSplitOptions.TrimEntries);
        int? format = ParseNumber(Field(FormatKey));
        if (format > CountingPlan.Format)
            throw new InputException(Invariant($"'{path}' is a checkpoint of format {format}, from a later release. Use that release, or name another folder."));
        if (format != CountingPlan.Format || Field(JobKey) is not { } identity || !IsIdentity(identity))
            return false;
        if (identity != plan.Identity)
            throw new InputException($"'{path}' is the checkpoint of another count ({Field(AboutKey) ?? identity}). Give the same values and cost, or name another folder.");
        return true;

        string? Field(string key) =>
            lines.FirstOrDefault(line => line.StartsWith(key, StringComparison.Ordinal))?[key.Length..];
    }

    private void ReadPiece(string file)
    {
        string[] name = Path.GetFileNameWithoutExtension(file).Split('-');
        if (name is not [var identity, var number] || !IsIdentity(identity) || ParseNumber(number) is not { } index)
            return;
        if (identity != plan.Identity)
            throw new InputException($"'{path}' holds pieces of another count. Move the files {identity}-*{PieceExtension} away, or name another folder.");
        if (index >= plan.PieceCount || Path.GetFileName(file) != NameOf(index))
            return;

        if (plan.Read(Load(file)) is { } piece && piece.Index == index)
            pieces.Add(piece);
        else
            damaged.Add(index);
    }
}
