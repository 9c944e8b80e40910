using System.IO.Compression;

namespace AdjacentProducts.Web;

/// <summary>A small gzip file, zip or workbook can hold far more than a browser reads in good time.</summary>
internal static class Archives
{
    private const int BlockSize = 1 << 16;

    /// <summary>Whether the bytes are an archive with more than so many in it. Damage is left to the reader.</summary>
    public static bool HoldsMoreThan(byte[] bytes, int most)
    {
        using var packed = new MemoryStream(bytes);
        try
        {
            return bytes switch
            {
                [0x1F, 0x8B, ..] => GzipHoldsMoreThan(packed, most),
                [(byte)'P', (byte)'K', ..] => ZipHoldsMoreThan(packed, most),
                _ => false,
            };
        }
        catch (Exception problem) when (problem is InvalidDataException or IOException)
        {
            return false;
        }
    }

    private static bool GzipHoldsMoreThan(Stream packed, int most)
    {
        using var unpacked = new GZipStream(packed, CompressionMode.Decompress);
        var block = new byte[BlockSize];
        for (int total = 0; total <= most;)
        {
            int length = unpacked.Read(block);
            if (length == 0)
                return false;
            total += length;
        }
        return true;
    }

    private static bool ZipHoldsMoreThan(Stream packed, int most)
    {
        using var archive = new ZipArchive(packed);
        return archive.Entries.Sum(entry => (double)entry.Length) > most;
    }
}
