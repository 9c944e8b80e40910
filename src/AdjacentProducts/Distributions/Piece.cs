using System.Buffers.Binary;

namespace AdjacentProducts;

/// <summary>A finished part of a <see cref="CountingPlan"/>. It is the same on every machine.</summary>
public sealed class Piece
{
    private const int ChecksumBytes = 16;

    internal Piece(string identity, int index, int[] residues)
    {
        Identity = identity;
        Index = index;
        Residues = residues;
    }

    /// <summary>Which piece of its plan it is, from 0.</summary>
    public int Index { get; }

    internal string Identity { get; }

    internal int[] Residues { get; }

    /// <summary>The piece with a checksum, to store or send. <see cref="CountingPlan.Read"/> makes it again.</summary>
    public byte[] ToBytes()
    {
        int[] numbers = [Index, .. Residues];
        var bytes = new byte[numbers.Length * sizeof(int) + ChecksumBytes];
        for (int i = 0; i < numbers.Length; i++)
            BinaryPrimitives.WriteInt32LittleEndian(bytes.AsSpan(i * sizeof(int)), numbers[i]);
        var checksum = Checksum(Identity, bytes.AsSpan(..^ChecksumBytes));
        BinaryPrimitives.WriteUInt128LittleEndian(bytes.AsSpan(^ChecksumBytes..), checksum);
        return bytes;
    }

    /// <summary>Its index, such as <c>piece 7</c>.</summary>
    public override string ToString() => Invariant($"piece {Index}");

    /// <summary>The piece, or null unless the checksum is right for a plan of this identity.</summary>
    internal static Piece? FromBytes(string identity, ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length <= ChecksumBytes || bytes.Length % sizeof(int) != 0)
            return null;
        var body = bytes[..^ChecksumBytes];
        if (BinaryPrimitives.ReadUInt128LittleEndian(bytes[^ChecksumBytes..]) != Checksum(identity, body))
            return null;
        var numbers = new int[body.Length / sizeof(int)];
        for (int i = 0; i < numbers.Length; i++)
            numbers[i] = BinaryPrimitives.ReadInt32LittleEndian(body[(i * sizeof(int))..]);
        return new(identity, numbers[0], numbers[1..]);
    }

    private static UInt128 Checksum(string identity, ReadOnlySpan<byte> body) => Fnv.Hash(body, Fnv.Hash(identity));
}
