using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace AdjacentProducts.Input;

/// <summary>A cell worth mentioning, and the offset of its row.</summary>
internal sealed record Sighting(int RowStart, string Text);

/// <summary>One thread's share of a column. Plain rows take a short path; anything else goes through the full splitter and number rules.</summary>
internal sealed class ChunkParser(Table table, int column, DecimalMark mark, bool skipMissing, StoreBuilder builder, int[]? rowStarts, int first)
{
    public const int CommentsNamed = 5;
    private readonly List<Range> cells = [];

    /// <summary>The index in the builder of the first value.</summary>
    public int First => first;

    public int Count { get; private set; }

    public bool KeepsHoles { get; init; }

    public List<int> Holes { get; } = [];

    public int Dropped { get; private set; }

    public int EmptyRows { get; private set; }

    public int Comments { get; private set; }

    public List<int> FirstComments { get; } = [];

    /// <summary>Whether some cell is a number with this decimal mark only.</summary>
    public bool MarkIsSettled { get; private set; }

    /// <summary>The first cell that is a different number with each mark.</summary>
    public Sighting? EitherMark { get; private set; }

    /// <summary>The cell, a number with the other mark only, that stopped the chunk.</summary>
    public Sighting? OtherMark { get; private set; }

    public Sighting? HashRow { get; private set; }

    /// <summary>The message for whatever else stopped the chunk.</summary>
    public Func<string>? Problem { get; private set; }

    public bool HasStopped => Problem is not null || OtherMark is not null;

    /// <summary>Reads the rows that start in the range, and returns where the last one ends.</summary>
    public int Run(int start, int end)
    {
        while (start < end && !HasStopped)
        {
            start = ReadPlainRows(start, end);
            if (start < end)
                start = ReadAnyRow(start);
        }
        return start;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReadPlainRows(int start, int end)
    {
        unchecked
        {
            var text = table.Source.Text;
            var (separator, width, wanted, settled) = (Splitter.ByteOf(table.Separator) ?? 0, table.Width, column, MarkIsSettled);
            byte point = mark == DecimalMark.Point ? (byte)'.' : (byte)',';
            if (width == 1 ? separator == point : separator == 0)
                return start;
            var (values, starts, index) = (builder, rowStarts, first + Count);
            while (start < end)
            {
                int cell = start, cellEnd = -1, lineEnd = -1;
                if (width > 1 && !FindCell(text, start, separator, width, wanted, out cell, out cellEnd, out lineEnd))
                    break;
                int length = PlainDecimal.Read(text[cell..], point == separator ? (byte)0 : point, out var number);
                if (width == 1)
                    cellEnd = lineEnd = cell + length;
                if (length == 0 || cell + length != cellEnd || lineEnd + 1 >= text.Length || text[lineEnd] is not ((byte)'\n' or (byte)'\r'))
                    break;
                // Cells that bear on the decimal mark take the long way until it is settled, or is known to be in doubt.
                if (!settled && (EitherMark is null ? number.Exponent != 0 : number.Exponent is not (0 or -3) || (number.Exponent == -3 && number.Digits is < 1000 or > 999_999)))
                    break;
                starts?[index] = start;
                values.Set(index++, number.Digits, number.Exponent, number.Negative);
                start = lineEnd + (text[lineEnd] == '\r' && text[lineEnd + 1] == '\n' ? 2 : 1);
            }
            Count = index - first;
            return start;
        }
    }

    /// <summary>Finds a cell in a row of the right width that has no quote or #, sixteen bytes at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool FindCell(ReadOnlySpan<byte> text, int start, byte separator, int width, int wanted, out int cell, out int cellEnd, out int lineEnd)
    {
        unchecked
        {
            (cell, cellEnd, lineEnd) = (start, -1, -1);
            for (int at = start, seen = 0; at + 16 <= text.Length; at += 16)
            {
                var block = Vector128.Create(text[at..]);
                uint ends = (Vector128.Equals(block, Vector128.Create((byte)'\n')) | Vector128.Equals(block, Vector128.Create((byte)'\r'))).ExtractMostSignificantBits();
                uint inRow = ends ^ (ends - 1), stops = (Vector128.Equals(block, Vector128.Create(separator)).ExtractMostSignificantBits() | ends) & inRow;
                if ((Vector128.Equals(block | Vector128<byte>.One, Vector128.Create((byte)'#')).ExtractMostSignificantBits() & inRow) != 0)
                    return false;
                for (; stops != 0; stops &= stops - 1, seen++)
                {
                    lineEnd = at + BitOperations.TrailingZeroCount(stops);
                    if (seen + 1 == wanted)
                        cell = lineEnd + 1;
                    else if (seen == wanted)
                        cellEnd = lineEnd;
                }
                if (ends != 0)
                    return seen == width;
            }
            return false;
        }
    }

    private int ReadAnyRow(int start)
    {
        var text = table.Source.Text;
        if (Row.StartsComment(text, start))
            return SkipComment(start);
        int next = Splitter.Split(text, start, table.Separator, cells);
        if (Row.IsEmptyRow(table.Source, cells))
        {
            EmptyRows++;
            return next;
        }
        // Either a label such as #1 or a spreadsheet's error such as #N/A, or a row that was commented out.
        if (text[cells[0]].TrimStart(" \t"u8) is [(byte)'#', ..] hashed && !(Cell.Classify(Cell.Content(hashed)) == CellKind.Missing || hashed is [.., (byte)'!' or (byte)'?'])
            && !Row.StartsOverflow(text, start))
        {
            if (!table.StartsWithLabels || cells.Count != table.Width)
                return SkipComment(start);
            HashRow ??= new(start, "");
        }
        int filled = cells.Count;
        while (filled > table.Width && Cell.Content(text[cells[filled - 1]]).IsEmpty)
            filled--;
        if (filled > table.Width || (filled < table.Width && table.Separator > Separator.Pipe))
            StopAtWidth(start, filled);
        else
            ReadCell(start, column < cells.Count ? text[cells[column]] : []);
        return next;
    }

    private int SkipComment(int start)
    {
        if (Comments++ < CommentsNamed)
            FirstComments.Add(start);
        return Splitter.AfterLineEnd(table.Source.Text, Splitter.LineEnd(table.Source.Text, start));
    }

    private void ReadCell(int rowStart, ReadOnlySpan<byte> raw)
    {
        var content = Cell.Content(raw);
        Span<byte> plain = content.Length <= 128 ? stackalloc byte[130] : new byte[content.Length + 2];
        plain = plain[..NumberText.ToPlain(content, mark, plain)];
        if (plain.IsEmpty)
        {
            var kind = Cell.Classify(content);
            if (kind <= CellKind.Missing && KeepsHoles)
                Holes.Add(Count);
            else if (kind <= CellKind.Missing && skipMissing)
                Dropped++;
            else
                StopAtCell(Sight(rowStart, raw), kind, "is not a number");
            return;
        }
        if (!MarkIsSettled && content[0] != Source.TypedNumber && content.ContainsAny(".,"u8))
        {
            if (NumberText.IsNumber(content, mark ^ DecimalMark.Comma))
                EitherMark = EitherMark is null || (content.Contains((byte)',') && !EitherMark.Text.Contains(',')) ? Sight(rowStart, raw) : EitherMark;
            else
                MarkIsSettled = true;
        }
        if (PlainDecimal.Read(plain, (byte)'.', out var number) == plain.Length)
            builder.Set(first + Count, number.Digits, number.Exponent, number.Negative);
        else if (Rational.Read(Encoding.ASCII.GetString(plain), out var value) is { } problem)
            StopAtCell(Sight(rowStart, raw), CellKind.Odd, problem);
        else
            builder.Set(first + Count, value);
        rowStarts?[first + Count] = rowStart;
        Count++;
    }

    private static Sighting Sight(int rowStart, ReadOnlySpan<byte> raw) => new(rowStart, Rational.Quote(Cell.Text(raw[..Math.Min(raw.Length, 400)])));

    private void StopAtCell(Sighting cell, CellKind kind, string problem)
    {
        string Mend() => Cell.UnitOf(cell.Text) is { } unit ? $"Remove the '{unit}' if it is only a unit, or else correct the cell"
            : HeaderFinder.CouldStart(table, cell.RowStart, cell.Text) ? "Correct it, or give it to --column if the table starts with these names"
            : cell.RowStart == table.Start && table.Names.Length == 0 && table.Source.KnownHeader is null ? "Correct it, or add --header yes if it is a name" : "Correct it, or remove its row";
        if (kind == CellKind.Number)
            OtherMark = cell;
        else if (kind <= CellKind.Missing)
            Problem = () => $"{table.Where(cell.RowStart, column)}, the value is missing{(cell.Text == "" ? "" : $" ('{cell.Text}')")}. Fill it in, or add --skip-missing to drop such rows.";
        else
            Problem = () => $"{table.Where(cell.RowStart, column)}, '{cell.Text}' {problem}. {Mend()}.";
    }

    private void StopAtWidth(int rowStart, int filled) => Problem = () => Invariant(
        $"At {table.Source.Where(rowStart)}, '{Rational.Quote(Encoding.UTF8.GetString(table.Source.Text[rowStart..Math.Min(rowStart + 200, Splitter.LineEnd(table.Source.Text, rowStart))]))}' has {filled} cell{(filled == 1 ? "" : "s")} where the table has {table.Width}. {(filled > table.Width ? "Put quotes round a cell that holds the separator" : "Write NA for a cell that is missing")}{(table.Names.Length == 0 ? ", or take every cell with --column all" : "")}.");
}
