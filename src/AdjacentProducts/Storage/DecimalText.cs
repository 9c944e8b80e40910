using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>Writes a fixed-width decimal exactly as <see cref="Rational.ToString()"/> would, without allocating.</summary>
internal static class DecimalText
{
    private const ulong Zeros = 0x3030303030303030;

    [SkipLocalsInit]
    public static bool TryFormat(ulong digits, int exponent, int negative, Span<byte> utf8, out int written)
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
