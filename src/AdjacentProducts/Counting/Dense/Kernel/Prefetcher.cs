using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace AdjacentProducts;

/// <summary>
/// Asks for the cold bundles of a plan a little before they are read, a few entries at a time, so that memory works
/// while the processor does. Bundles are too short for the hardware to notice.
/// </summary>
internal unsafe struct Prefetcher<TVector>(Extent[] bundles, TVector* entries) where TVector : unmanaged
{
    /// <summary>How many entries it runs ahead: more than one operation reads, and a small part of the cache.</summary>
    private const int Lead = 512;

    /// <summary>More requests at once would stall the processor.</summary>
    private const int Burst = 16;

    private long owed = Lead;
    private int nextBundle;
    private TVector* next;
    private TVector* end;

    /// <summary>Notes that so many cold entries are being read, so that as many more are due.</summary>
    public void Owe(int count) => owed += count;

    /// <summary>How many entries to ask for at each of so many steps.</summary>
    public readonly int Quota(int steps) => (int)Math.Min(Burst, (owed + steps - 1) / steps);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Advance(int quota)
    {
        unchecked
        {
            if (!Sse.IsSupported || owed <= 0)
                return;
            owed -= quota;
            var entry = next;
            for (; quota > 0; quota--)
            {
                if (entry == end)
                {
                    if (nextBundle == bundles.Length)
                        break;
                    var bundle = bundles[nextBundle++];
                    entry = entries + bundle.Start;
                    end = entry + bundle.Length;
                }
                Sse.Prefetch1(entry++);
            }
            next = entry;
        }
    }
}
