using System.Text.RegularExpressions;

namespace AdjacentProducts.Input;

/// <summary>A row near the start or end of a file, looked at closely to find the table.</summary>
internal sealed partial class Row
{
    private const int SampleRows = 200, LongestSample = 20_000, SampleCells = 20_000, FewestRows = 30;

    private Row(Source source, int start, Separator separator, List<Range> cells)
    {
        var text = source.Text;
        Start = start;
        IsComment = StartsComment(text, start);
        // A comment's quotes and separators mean nothing, unless it turns out to name the columns.
        Next = IsComment
            ? Splitter.Split(text[..Splitter.AfterLineEnd(text, Splitter.LineEnd(text, start))], start + text[start..].IndexOf((byte)'#') + 1, separator, cells)
            : Splitter.Split(text, start, separator, cells);
        Line = Encoding.UTF8.GetString(text[start..Math.Min(Next, start + 2000)]).Trim();
        Cells = [.. cells.Select(cell => Cell.Text(source.Text[cell]))];
        Kinds = [.. cells.Select(cell => Cell.Classify(Cell.Content(source.Text[cell])))];
        Filled = Array.FindLastIndex(Kinds, kind => kind != CellKind.Empty) + 1;
        IsBlank = !IsComment && IsEmptyRow(source, cells);
        IsPadded = cells.Skip(1).Any(cell => source.Text[cell] is [(byte)' ', ..]);
    }

    public int Start { get; }

    public int Next { get; }

    public string Line { get; }

    /// <summary>The row for a message.</summary>
    public string Shown => string.Join(", ", Cells.Take(20).Where(cell => cell != ""));

    public string[] Cells { get; }

    public CellKind[] Kinds { get; }

    public int Width => Cells.Length;

    /// <summary>The width without empty cells at the end.</summary>
    public int Filled { get; }

    public bool IsComment { get; }

    public bool IsBlank { get; }

    /// <summary>Whether a space follows a separator, as it does in prose.</summary>
    public bool IsPadded { get; }

    /// <summary>A line drawn with dashes or the like.</summary>
    public bool IsRule => RuleLine().IsMatch(Line);

    public bool HasContent => !IsComment && !IsBlank && !IsRule;

    public int Numbers => IsComment ? 0 : Enumerable.Range(0, Width).Count(IsNumeric);

    public int Words => WordRun().Count(Line);

    public CellKind this[int column] => column < Width ? Kinds[column] : CellKind.Empty;

    /// <summary>Whether the cell is a number, if only one with a unit that will have to be removed.</summary>
    public bool IsNumeric(int column) => this[column] == CellKind.Number || (this[column] == CellKind.Odd && Cell.UnitOf(Cells[column]) is not null);

    /// <summary>A # starts a comment unless it is part of a cell, as in <c>#N/A</c> or <c>#1</c>; the parser decides about those.</summary>
    public static bool StartsComment(ReadOnlySpan<byte> text, int start) =>
        text[start..].TrimStart(" \t"u8) is [(byte)'#', .. var rest] && (rest.IsEmpty || " \t\r\n#!-=*"u8.Contains(rest[0])) && !StartsOverflow(text, start);

    /// <summary>A spreadsheet shows a few #s for a number too wide for its cell. Beside a comment they are a banner.</summary>
    public static bool StartsOverflow(ReadOnlySpan<byte> text, int start)
    {
        var after = text[start..].TrimStart((byte)'#');
        if (text.Length - start - after.Length is < 4 or > 15 || !(after.IsEmpty || ",;\t|\r\n"u8.Contains(after[0])))
            return false;
        var before = text[..start].TrimEnd("\r\n"u8);
        return !HasWordsAfterHash(before[(before.LastIndexOfAny("\r\n"u8) + 1)..]) && !HasWordsAfterHash(after[Splitter.AfterLineEnd(after, Splitter.LineEnd(after, 0))..]);

        // Error cells such as #N/A are in capitals.
        static bool HasWordsAfterHash(ReadOnlySpan<byte> line) =>
            line is [(byte)'#', ..] && line.TrimStart((byte)'#') is [(byte)' ', ..] or [>= (byte)'A' and <= (byte)'z', >= (byte)'a' and <= (byte)'z', ..];
    }

    /// <summary>A lone <c>""</c> is a missing value, not an empty row.</summary>
    public static bool IsEmptyRow(Source source, List<Range> cells)
    {
        foreach (var cell in cells)
        {
            if (!Cell.Content(source.Text[cell]).IsEmpty || ((cells.Count == 1 || source.KnownHeader is not null) && source.Text[cell].Contains((byte)'"')))
                return false;
        }
        return true;
    }

    /// <summary>The first rows from an offset: enough to see the shape of a table, also after a long preamble.</summary>
    public static List<Row> Sample(Source source, Separator separator, int start = 0, bool toEnd = false)
    {
        List<Row> rows = [];
        List<Range> cells = [];
        for (int counted = 0, seen = 0; start < source.Text.Length && (toEnd || (counted < SampleRows && rows.Count < LongestSample && (seen < SampleCells || counted < FewestRows))); start = rows[^1].Next)
        {
            rows.Add(new(source, start, separator, cells));
            (counted, seen) = (counted + Math.Min(1, rows[^1].Numbers), seen + cells.Count);
        }
        return rows;
    }

    [GeneratedRegex(@"^[\s|+:]*[-=_─━~]{3}[-=_─━~\s|+:]*$")]
    private static partial Regex RuleLine();

    [GeneratedRegex(@"\p{L}{2,}")]
    private static partial Regex WordRun();
}
