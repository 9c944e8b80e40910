using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace AdjacentProducts;

/// <summary>A kind of vector arithmetic that the kernel can run on.</summary>
/// <param name="Name">For tests and benchmarks.</param>
/// <param name="Points">Evaluation points in a batch.</param>
/// <param name="Bytes">The size of one entry.</param>
/// <param name="IsShort">Whether lanes have 16 bits.</param>
/// <param name="Slowness">Time for one batch, relative to AVX-512.</param>
/// <param name="Create">Makes one thread's evaluator.</param>
internal sealed record LaneKind(string Name, int Points, int Bytes, bool IsShort, double Slowness, Func<SweepPlan, CancellationToken, IEvaluator> Create)
{
    private static readonly LaneKind Short512 = new("short512", 32, 64, true, 1, (plan, cancellation) => new Evaluator<ShortLanes512, Vector512<short>>(plan, cancellation));
    private static readonly LaneKind Short256 = new("short256", 16, 32, true, 0.65, (plan, cancellation) => new Evaluator<ShortLanes256, Vector256<short>>(plan, cancellation));
    private static readonly LaneKind Doubles = new("double", DoubleLanes.Count, 8 * DoubleLanes.Count, false, Vector.IsHardwareAccelerated ? 0.85 : 10,
        (plan, cancellation) => new Evaluator<DoubleLanes, Vector<double>>(plan, cancellation));

    /// <summary>What this processor has, fastest first. The last one works everywhere.</summary>
    public static LaneKind[] Supported { get; } = Avx512BW.IsSupported ? [Short512, Short256, Doubles] : Avx2.IsSupported ? [Short256, Doubles] : [Doubles];

    /// <summary>A fixed machine to estimate on, so that a choice of method is the same on every real one.</summary>
    public static LaneKind[] Reference { get; } = [Short256, Doubles with { Points = 4, Bytes = 32, Slowness = 0.85 }];

    /// <summary>
    /// The greatest prime with which a sum of so many products stays exact. In 16 bits the reduced sum must be within 3p/2,
    /// and that within a short; in doubles the sum must stay below 2⁵².
    /// </summary>
    public int MaxPrime(int terms) => IsShort ? Math.Min(short.MaxValue * 2 / 3, (1 << 18) / terms) - 8 : (int)Math.Sqrt((1L << 54) / terms) - 8;
}
