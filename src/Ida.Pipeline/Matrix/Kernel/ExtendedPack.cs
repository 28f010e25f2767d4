using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Ida;

/// <summary>
/// Double-doubles, as in <see cref="Real"/> but with the shorter sum that is accurate when the terms have one sign.
/// With u = 2⁻⁵³, a product then errs by at most 6u² and a sum by 7u².
/// </summary>
internal readonly unsafe record struct ExtendedPack<TLanes>(TLanes High, TLanes Low) : IPack<ExtendedPack<TLanes>>
    where TLanes : unmanaged, ILanes<TLanes>
{
    public static int Count => TLanes.Count;

    [MethodImpl(AggressiveInlining)]
    public static ExtendedPack<TLanes> Add(ExtendedPack<TLanes> a, ExtendedPack<TLanes> b)
    {
        var sum = a.High + b.High;
        var fromB = sum - a.High;
        var low = a.High - (sum - fromB) + (b.High - fromB) + (a.Low + b.Low);
        var high = sum + low;
        return new(high, low - (high - sum));
    }

    // Not normalised: every product goes into a sum, which does that.
    [MethodImpl(AggressiveInlining)]
    public static ExtendedPack<TLanes> Multiply(ExtendedPack<TLanes> a, ExtendedPack<TLanes> b)
    {
        var high = a.High * b.High;
        var lost = TLanes.Fused(a.High, b.High, -high);
        return new(high, TLanes.Fused(a.Low, b.High, TLanes.Fused(a.High, b.Low, lost)));
    }

    [MethodImpl(AggressiveInlining)]
    public static ExtendedPack<TLanes> MultiplyAdd(ExtendedPack<TLanes> a, ExtendedPack<TLanes> b, ExtendedPack<TLanes> c) =>
        Add(Multiply(a, b), c);

    [MethodImpl(AggressiveInlining)]
    public static ExtendedPack<TLanes> Swapped(ExtendedPack<TLanes> a, int distance) =>
        new(TLanes.Swapped(a.High, distance), TLanes.Swapped(a.Low, distance));

    [MethodImpl(AggressiveInlining)]
    public static void Stream(ExtendedPack<TLanes> a, ExtendedPack<TLanes>* to)
    {
        TLanes.Stream(a.High, (TLanes*)to);
        TLanes.Stream(a.Low, (TLanes*)to + 1);
    }

    public static void SetLane(ExtendedPack<TLanes>* pack, int lane, Weight weight) => Set(pack, lane, weight.Value);

    [MethodImpl(AggressiveInlining)]
    public static void Gather(ExtendedPack<TLanes>* pack, void* vector, int* indices)
    {
        for (var lane = 0; lane < Count; lane++)
            Set(pack, lane, ((Real*)vector)[indices[lane]]);
    }

    [MethodImpl(AggressiveInlining)]
    public static void WriteFirst(ExtendedPack<TLanes> pack, void* vector, int index) =>
        ((Real*)vector)[index] = Real.FromParts(pack.High.First, pack.Low.First);

    [MethodImpl(AggressiveInlining)]
    private static void Set(ExtendedPack<TLanes>* pack, int lane, Real value)
    {
        ((double*)pack)[lane] = value.High;
        ((double*)pack)[Count + lane] = value.Low;
    }
}
