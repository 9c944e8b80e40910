using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace AdjacentProducts.Input;

/// <summary>
/// One thread's share of a column. Plain rows take a short path; anything else goes through the full splitter and
/// number rules.
/// </summary>
internal sealed class ColumnChunk(CellRules rules, int column, ReaderDoor store, int[]? rowStarts, int first)
{
    private const int NoColumn = -2;
    private const int GroupExponent = -3;
    private readonly Table table = rules.Table;

    public Collector Collector { get; } = new(rules, store, first);

    public RowWalker Walker { get; } = new(rules.Table);

    /// <summary>Reads the rows that start in the range, and returns where the last one ends.</summary>
    public int Run(int start, int end)
    {
        byte separator = Splitter.ByteOf(table.Grid.Separator) ?? 0;
        bool hasShortPath = table.Width == 1 ? separator != rules.Mark.Symbol() : separator != 0;
        try
        {
            while (start < end && !Collector.HasStopped)
            {
                if (hasShortPath)
                    start = ReadPlainRows(start, end, separator);
                if (start < end)
                    start = ReadAnyRow(start);
            }
        }
        catch (InputException problem)
        {
            // It counts only if the chunks before this one turn out to end where it began.
            Collector.Problem = problem;
        }
        return start;
    }

    private int ReadAnyRow(int start)
    {
        if (Walker.Step(start, out int next) && Collector.Add(Walker.CellAt(column), start, column))
            rowStarts?[first + Collector.Count - 1] = start;
        return next;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReadPlainRows(int start, int end, byte separator)
    {
        unchecked
        {
            var text = table.Source.Text;
            var labels = table.Shape.Labels;
            var watch = rules.Watch;
            var finder = new CellFinder(separator, table.Width, column, table.ChecksLabels ? labels.Column : NoColumn);
            bool isList = table.Width == 1;
            bool isSettled = Collector.MarkIsSettled;
            byte mark = rules.Mark.Symbol() == separator ? (byte)0 : rules.Mark.Symbol();
            int index = first + Collector.Count;
            while (start < end)
            {
                var row = new RowParts { Cell = start };
                if (!isList && !(finder.Find(text, start, ref row) && labels.LooksUsual(text[row.Label..row.LabelEnd])))
                    break;
                int length = ReaderDoor.ReadDecimal(text[row.Cell..], mark, out ulong digits, out int exponent, out bool negative);
                int numberEnd = row.Cell + length;
                int lineEnd = isList ? numberEnd : row.End;
                if (length == 0 || (!isList && numberEnd != row.CellEnd))
                    break;
                if (lineEnd + 1 >= text.Length || text[lineEnd] is not ((byte)'\n' or (byte)'\r'))
                    break;
                if (!isSettled && BearsOnMark(digits, exponent))
                    break;
                if (watch.MayMatter(digits, exponent) && Collector.IsStatedCode(digits, exponent, negative))
                    break;
                rowStarts?[index] = start;
                store.Set(index++, digits, exponent, negative);
                start = lineEnd + (text[lineEnd] == '\r' && text[lineEnd + 1] == '\n' ? 2 : 1);
            }
            Collector.Count = index - first;
            return start;
        }
    }

    /// <summary>Once a cell like 1.234 has put the mark in doubt, more of its kind tell nothing new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool BearsOnMark(ulong digits, int exponent) =>
        exponent != 0 && !(exponent == GroupExponent && digits is >= 1000 and <= 999_999 && Collector.EitherMark is not null);

    private struct RowParts
    {
        public int Cell;
        public int CellEnd;
        public int Label;
        public int LabelEnd;
        public int End;
    }

    /// <summary>Finds a cell and the label in a row of the right width that has no quote or #, sixteen bytes at a time.</summary>
    private readonly struct CellFinder(byte separator, int width, int wanted, int label)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Find(ReadOnlySpan<byte> text, int start, ref RowParts row)
        {
            unchecked
            {
                int seen = 0;
                int cellStart = start;
                for (int at = start; at + Vector128<byte>.Count <= text.Length; at += Vector128<byte>.Count)
                {
                    var block = Vector128.Create(text[at..]);
                    uint ends = Bits(block, (byte)'\n') | Bits(block, (byte)'\r');
                    uint inRow = ends ^ (ends - 1);
                    // A quote and # differ only in their lowest bit.
                    uint specials = Bits(block | Vector128<byte>.One, (byte)'#');
                    if ((specials & inRow) != 0)
                        return false;
                    for (uint stops = (Bits(block, separator) | ends) & inRow; stops != 0; stops &= stops - 1)
                    {
                        row.End = at + BitOperations.TrailingZeroCount(stops);
                        if (seen == wanted)
                        {
                            row.Cell = cellStart;
                            row.CellEnd = row.End;
                        }
                        else if (seen == label)
                        {
                            row.Label = cellStart;
                            row.LabelEnd = row.End;
                        }
                        cellStart = row.End + 1;
                        seen++;
                    }
                    if (ends != 0)
                        return seen == width;
                }
                return false;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static uint Bits(Vector128<byte> block, byte value) =>
            Vector128.Equals(block, Vector128.Create(value)).ExtractMostSignificantBits();
    }
}
