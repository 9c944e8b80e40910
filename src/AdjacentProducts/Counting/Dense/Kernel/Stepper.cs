using System.Runtime.CompilerServices;

namespace AdjacentProducts;

/// <summary>
/// Two sources of a step: their entries, at the place of the subset in its layer, and their monomials.
/// </summary>
internal unsafe struct Link<TVector> where TVector : unmanaged
{
    public TVector* First;
    public TVector* Second;
    public Paired<TVector>* Row;
}

/// <summary>
/// The hot loop: Entry(S, j) = Σ over i in S of Entry(S − i, i)·x^w(i, j), for one subset S and a vector of points x.
/// It is compiled once for each number of links, so that their entries stay in registers while the targets go by.
/// </summary>
internal readonly unsafe struct Stepper<TLanes, TVector>(TLanes modulus, TVector** cursors)
    where TLanes : struct, ILanes<TLanes, TVector>
    where TVector : unmanaged
{
    private const int MostLinks = LaneKind.MostTerms / 2;

    /// <summary>Writes an entry at the cursor of each target, and moves the cursor on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Step(Link<TVector>* links, nint count, nint place, ulong targets)
    {
        unchecked
        {
            Pass(links, count, place, targets, isFirst: true);
            for (nint done = MostLinks; done < count; done += MostLinks)
                Pass(links + done, count - done, place, targets, isFirst: false);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pass(Link<TVector>* links, nint count, nint place, ulong targets, bool isFirst)
    {
        switch (count)
        {
            case 1: Pass<Constant.One>(links, place, targets, isFirst); break;
            case 2: Pass<Constant.Two>(links, place, targets, isFirst); break;
            case 3: Pass<Constant.Three>(links, place, targets, isFirst); break;
            case 4: Pass<Constant.Four>(links, place, targets, isFirst); break;
            case 5: Pass<Constant.Five>(links, place, targets, isFirst); break;
            case 6: Pass<Constant.Six>(links, place, targets, isFirst); break;
            default: Pass<Constant.Seven>(links, place, targets, isFirst); break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Pass<TCount>(Link<TVector>* links, nint place, ulong targets, bool isFirst)
        where TCount : struct, IConstant
    {
        unchecked
        {
            var lanes = modulus;
            var ends = cursors;
            var a = new Terms(links, place);
            var b = TCount.Value > 1 ? new Terms(links + 1, place) : default;
            var c = TCount.Value > 2 ? new Terms(links + 2, place) : default;
            var d = TCount.Value > 3 ? new Terms(links + 3, place) : default;
            var e = TCount.Value > 4 ? new Terms(links + 4, place) : default;
            var f = TCount.Value > 5 ? new Terms(links + 5, place) : default;
            var g = TCount.Value > 6 ? new Terms(links + 6, place) : default;
            for (; targets != 0; targets &= targets - 1)
            {
                nint target = (nint)ulong.TrailingZeroCount(targets);
                var first = TLanes.Multiply(a.First, a.Row[target].First);
                var second = TLanes.Multiply(a.Second, a.Row[target].Second);
                if (TCount.Value > 1)
                    b.AddTo(ref first, ref second, target);
                if (TCount.Value > 2)
                    c.AddTo(ref first, ref second, target);
                if (TCount.Value > 3)
                    d.AddTo(ref first, ref second, target);
                if (TCount.Value > 4)
                    e.AddTo(ref first, ref second, target);
                if (TCount.Value > 5)
                    f.AddTo(ref first, ref second, target);
                if (TCount.Value > 6)
                    g.AddTo(ref first, ref second, target);

                var entry = lanes.Reduce(first, second);
                var cursor = ends[target];
                if (isFirst)
                {
                    *cursor = entry;
                    ends[target] = cursor + 1;
                }
                else
                {
                    cursor[-1] = lanes.Add(cursor[-1], entry);
                }
            }
        }
    }

    /// <summary>A link with its entries read.</summary>
    private readonly struct Terms
    {
        public readonly TVector First;
        public readonly TVector Second;
        public readonly Paired<TVector>* Row;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Terms(Link<TVector>* link, nint place)
        {
            var pair = unchecked(TLanes.Pair(link->First[place], link->Second[place]));
            First = pair.First;
            Second = pair.Second;
            Row = link->Row;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddTo(ref TVector firstSum, ref TVector secondSum, nint target)
        {
            unchecked
            {
                firstSum = TLanes.MultiplyAdd(firstSum, First, Row[target].First);
                secondSum = TLanes.MultiplyAdd(secondSum, Second, Row[target].Second);
            }
        }
    }
}
