using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Ida;

/// <summary>Plain doubles.</summary>
internal readonly unsafe struct DoublePack<TLanes>(TLanes value) : IPack<DoublePack<TLanes>>
    where TLanes : unmanaged, ILanes<TLanes>
{
    public readonly TLanes Value = value;

    public static int Count => TLanes.Count;

    public static int VectorEntryBytes => sizeof(double);

    [MethodImpl(AggressiveInlining)]
    public static DoublePack<TLanes> Add(DoublePack<TLanes> a, DoublePack<TLanes> b) => new(a.Value + b.Value);

    [MethodImpl(AggressiveInlining)]
    public static DoublePack<TLanes> Multiply(DoublePack<TLanes> a, DoublePack<TLanes> b) => new(a.Value * b.Value);

    [MethodImpl(AggressiveInlining)]
    public static DoublePack<TLanes> MultiplyAdd(DoublePack<TLanes> a, DoublePack<TLanes> b, DoublePack<TLanes> c) =>
        new(TLanes.Fused(a.Value, b.Value, c.Value));

    [MethodImpl(AggressiveInlining)]
    public static DoublePack<TLanes> Swapped(DoublePack<TLanes> a, int distance) => new(TLanes.Swapped(a.Value, distance));

    [MethodImpl(AggressiveInlining)]
    public static void SetLane(DoublePack<TLanes>* pack, int lane, Weight weight) => ((double*)pack)[lane] = weight.Value.High;

    [MethodImpl(AggressiveInlining)]
    public static void Gather(DoublePack<TLanes>* pack, void* vector, int* indices)
    {
        // Written out, since the compiler would keep a loop. Tests of Count cost nothing: it is a constant.
        Two(0);
        if (Count > 2)
            Two(2);
        if (Count > 4)
        {
            Two(4);
            Two(6);
        }

        [MethodImpl(AggressiveInlining)]
        void Two(int lane)
        {
            ((double*)pack)[lane] = ((double*)vector)[indices[lane]];
            ((double*)pack)[lane + 1] = ((double*)vector)[indices[lane + 1]];
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void WriteFirst(DoublePack<TLanes> pack, void* vector, int index) =>
        ((double*)vector)[index] = pack.Value.First;
}
