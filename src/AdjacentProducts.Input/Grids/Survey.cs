using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace AdjacentProducts.Input;

/// <summary>One thread's share of a text, and a bound on the rows in it.</summary>
internal readonly record struct Slice(int Start, int End, int MostRows);

/// <summary>
/// One quick pass over a whole text, on all threads. It counts the lines, and finds the pauses: lines without a digit,
/// which is where one table may end and another begin.
/// </summary>
internal sealed class Survey
{
    private const int MostPauses = 5000;
    private const int BytesPerItem = 4;
    private const int BlockLength = 64;

    public Survey(Source source)
    {
        int length = source.End - source.Start;
        int count = ReaderDoor.SliceCount(length / BytesPerItem);
        int[] cuts = [source.Start, .. Enumerable.Range(1, count - 1).Select(Cut), source.End];
        var pauses = new List<int>[count];
        Slices = new Slice[count];
        ReaderDoor.ForEach(count, count, slice =>
        {
            pauses[slice] = [];
            int rows = Scan(source.Text[..cuts[slice + 1]], cuts[slice], pauses[slice]);
            Slices[slice] = new(cuts[slice], cuts[slice + 1], rows);
        });
        Pauses = [.. pauses.SelectMany(found => found).Take(MostPauses)];

        int Cut(int slice) => LineEnds.StartOfNextLine(source.Text, source.Start + length / count * slice);
    }

    public Slice[] Slices { get; }

    /// <summary>Where the first lines start that are blank or hold words, and have no digit.</summary>
    public int[] Pauses { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Scan(ReadOnlySpan<byte> text, int start, List<int> pauses)
    {
        unchecked
        {
            Span<byte> last = stackalloc byte[BlockLength + 1];
            int lines = 1;
            ulong carry = 1;
            for (int at = start; at < text.Length; at += BlockLength)
            {
                scoped var block = text[at..];
                if (block.Length <= BlockLength)
                {
                    block.CopyTo(last);
                    block = last;
                }
                var (ends, digits) = Masks(block);
                lines += BitOperations.PopCount(ends);

                // A bit added at a line's start ripples through its other bytes, and reaches the end unless a digit
                // stops it.
                ulong others = ~(ends | digits);
                ulong sum = others + (ends << 1 | carry);
                carry = sum < others ? 1 : ends >> (BlockLength - 1);
                for (ulong reached = sum & ends; reached != 0 && pauses.Count < MostPauses; reached &= reached - 1)
                    AddPause(text, start, at + BitOperations.TrailingZeroCount(reached), pauses);
            }
            return lines;
        }
    }

    /// <summary>A bit for the last byte of each line end, and one for each digit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (ulong Ends, ulong Digits) Masks(ReadOnlySpan<byte> block)
    {
        unchecked
        {
            ulong feeds = 0;
            ulong returns = 0;
            ulong digits = 0;
            for (int at = 0; at < BlockLength; at += Vector128<byte>.Count)
            {
                var bytes = Vector128.Create(block.Slice(at, Vector128<byte>.Count));
                var isDigit = Vector128.LessThan(bytes - Vector128.Create((byte)'0'), Vector128.Create((byte)10));
                feeds |= (ulong)Vector128.Equals(bytes, Vector128.Create((byte)'\n'))
                    .ExtractMostSignificantBits() << at;
                returns |= (ulong)Vector128.Equals(bytes, Vector128.Create((byte)'\r'))
                    .ExtractMostSignificantBits() << at;
                digits |= (ulong)isDigit.ExtractMostSignificantBits() << at;
            }
            ulong beforeFeed = feeds >> 1 | (block[BlockLength] == '\n' ? 1UL << (BlockLength - 1) : 0);
            return (feeds | (returns & ~beforeFeed), digits);
        }
    }

    private static void AddPause(ReadOnlySpan<byte> text, int sliceStart, int lineEnd, List<int> pauses)
    {
        int end = LineEnds.Before(text, lineEnd + 1);
        int start = Math.Max(sliceStart, LineEnds.StartOfLine(text, end));
        var content = Cell.Content(text[start..end]);
        bool isComment = content is [(byte)'#', ..];
        if (!isComment && (content.IsEmpty || !MissingMarks.Match(content)))
            pauses.Add(start);
    }
}
