using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>A decimal as programs print it, such as <c>-12.5</c> or <c>1.2e-07</c>, that fits fixed width.</summary>
internal readonly record struct PlainDecimal(ulong Digits, int Exponent, bool Negative)
{
    /// <summary>Reads one from the start of the text, and returns its length: zero when there is none or it is too long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ReadOnlySpan<byte> text, byte mark, out PlainDecimal number)
    {
        unchecked
        {
            number = default;
            if (text.IsEmpty)
                return 0;
            int first = text[0] == '-' ? 1 : 0, exponent = 0;
            ulong digits = 0;
            int at = ReadDigits(text, first, ref digits), length = at - first;
            if (at < text.Length && text[at] == mark)
            {
                int fraction = at + 1;
                at = ReadDigits(text, fraction, ref digits);
                exponent = fraction - at;
                length -= exponent;
            }
            if (length == 0 || (length > 19 && !FitsWithoutLeadingZeros(text[first..at], mark)))
                return 0;
            if (at < text.Length && (text[at] | 0x20) == 'e')
            {
                (at, int power) = ReadExponent(text, at + 1);
                exponent += power;
            }
            number = new(digits, exponent, first == 1);
            return StoreBuilder.Holds(exponent) ? at : 0;
        }
    }

    /// <summary>Takes up to eight digits at a time, so that a number's length costs no mispredicted branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadDigits(ReadOnlySpan<byte> text, int at, ref ulong digits)
    {
        unchecked
        {
            while (at + 8 <= text.Length)
            {
                ulong word = BinaryPrimitives.ReadUInt64LittleEndian(text[at..]) ^ 0x3030303030303030;
                int count = BitOperations.TrailingZeroCount((word | (word + 0x0606060606060606)) & 0xF0F0F0F0F0F0F0F0) >> 3;
                word = word << (32 - 4 * count) << (32 - 4 * count);
                word = (word * 2561 >> 8) & 0x00FF00FF00FF00FF;
                word = (word * 6553601 >> 16) & 0x0000FFFF0000FFFF;
                digits = digits * Integers.Tens[count] + (word * 42949672960001 >> 32);
                at += count;
                if (count < 8)
                    return at;
            }
            for (; at < text.Length && (uint)(text[at] - '0') <= 9; at++)
                digits = digits * 10 + (uint)(text[at] - '0');
            return at;
        }
    }

    private static bool FitsWithoutLeadingZeros(ReadOnlySpan<byte> mantissa, byte mark)
    {
        int first = 0;
        while (first < mantissa.Length && (mantissa[first] == '0' || mantissa[first] == mark))
            first++;
        return mantissa.Length - first <= 19;
    }

    private static (int End, int Power) ReadExponent(ReadOnlySpan<byte> text, int at)
    {
        int sign = at < text.Length && text[at] == '-' ? -1 : 1, power = 0;
        if (at < text.Length && text[at] is (byte)'-' or (byte)'+')
            at++;
        int start = at;
        for (; at < text.Length && char.IsAsciiDigit((char)text[at]) && power < 10_000; at++)
            power = power * 10 + text[at] - '0';
        return (at == start ? 0 : at, sign * power);
    }
}
