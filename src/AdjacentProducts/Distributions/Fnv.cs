using System.Text;

namespace AdjacentProducts;

/// <summary>
/// The FNV-1a hash of 128 bits. It guards against accidents, not forgery; the runtime's stronger hashes would need
/// OpenSSL on Linux.
/// </summary>
internal static class Fnv
{
    private static readonly UInt128 OffsetBasis = new(0x6C62272E07BB0142, 0x62B821756295C58D);
    private static readonly UInt128 Prime = new(0x0000000001000000, 0x000000000000013B);

    public static UInt128 Hash(string text) => Hash(Encoding.UTF8.GetBytes(text), OffsetBasis);

    /// <summary>The hash of these bytes after those that gave <paramref name="hash"/>.</summary>
    public static UInt128 Hash(ReadOnlySpan<byte> bytes, UInt128 hash)
    {
        foreach (byte next in bytes)
            hash = unchecked((hash ^ next) * Prime);
        return hash;
    }
}
