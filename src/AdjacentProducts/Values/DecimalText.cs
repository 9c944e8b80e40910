using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>Writes a fixed-width decimal exactly as <see cref="Rational.ToString()"/> would, without allocating.</summary>
internal static class DecimalText
{
    private const ulong Zeros = 0x3030303030303030;

    /// <summary>A short decimal is put together in one word. Bytes of the buffer past the text may change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryFormat(ulong digits, int exponent, int negative, Span<byte> utf8, out int written)
    {
        unchecked
        {
            if (digits is 0 or >= 100_000_000 || exponent is > 0 or < -7 || utf8.Length < 18)
                return TryFormatAny(digits, exponent, negative, utf8, out written);
            ulong text = EightDigits(digits);
            int places = -exponent, blank = Math.Min(BitOperations.TrailingZeroCount(text ^ Zeros) >> 3, 7 - places), point = negative + 8 - places - blank;
            int kept = places - (BitOperations.LeadingZeroCount(text ^ Zeros) >> 3);
            utf8[0] = (byte)'-';
            BinaryPrimitives.WriteUInt64LittleEndian(utf8[negative..], text >> 8 * blank);
            BinaryPrimitives.WriteUInt64LittleEndian(utf8[point..], text >> 8 * (7 - places) & ~0xFFUL | '.');
            written = point + (kept + 1 & -kept >> 31);
            return true;
        }
    }

    [SkipLocalsInit]
    private static bool TryFormatAny(ulong digits, int exponent, int negative, Span<byte> utf8, out int written)
    {
        unchecked
        {
            if (digits == 0)
                (exponent, negative) = (0, 0);
            Span<byte> padded = stackalloc byte[24];
            ulong upper = digits / 100_000_000;
            BinaryPrimitives.WriteUInt64LittleEndian(padded, upper < 100_000_000 ? Zeros : EightDigits(upper / 100_000_000));
            BinaryPrimitives.WriteUInt64LittleEndian(padded[8..], upper == 0 ? Zeros : EightDigits(upper % 100_000_000));
            BinaryPrimitives.WriteUInt64LittleEndian(padded[16..], EightDigits(digits - upper * 100_000_000));
            int start = 24 - Math.Max(1, Integers.DigitCount(digits)), end = 24;
            for (; exponent < 0 && padded[end - 1] == '0'; exponent++)
                end--;

            int whole = end - start + exponent, at = 0;
            written = negative + Math.Max(whole, 1) + (exponent < 0 ? 1 - exponent : 0);
            if (written > utf8.Length)
            {
                written = 0;
                return false;
            }
            utf8[0] = (byte)'-';
            at += negative;
            if (whole <= 0 || exponent > 0)
                utf8[at..written].Fill((byte)'0');
            if (whole > 0)
                padded.Slice(start, Math.Min(whole, end - start)).CopyTo(utf8[at..]);
            if (exponent < 0)
            {
                var fraction = padded[(start + Math.Max(whole, 0))..end];
                utf8[written + exponent - 1] = (byte)'.';
                fraction.CopyTo(utf8[(written - fraction.Length)..]);
            }
            return true;
        }
    }

    /// <summary>Eight ASCII digits in one word, by halving the number three times in parallel.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EightDigits(ulong value)
    {
        unchecked
        {
            ulong fours = value / 10_000 | value % 10_000 << 32;
            ulong hundreds = fours * 10_486 >> 20 & 0x0000007F0000007F;
            ulong twos = hundreds | (fours - hundreds * 100) << 16;
            ulong tens = twos * 103 >> 10 & 0x000F000F000F000F;
            return (tens | (twos - tens * 10) << 8) + Zeros;
        }
    }
}
