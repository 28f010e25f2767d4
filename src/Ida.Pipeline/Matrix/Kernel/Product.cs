using System.Runtime.Intrinsics;

namespace Ida;

/// <summary>One product, ready to run again and again: it reads the workspace's input and writes its output.</summary>
internal abstract class Product : IDisposable
{
    /// <summary>The doubles in this processor's widest fast register. Two lanes also work with no vector unit at all.</summary>
    public static int NativeLanes => Vector512.IsHardwareAccelerated ? 8 : Vector256.IsHardwareAccelerated ? 4 : 2;

    public static int EntryBytes(Precision precision, bool marked) => (precision == Precision.Double ? 8 : 16) * (marked ? 2 : 1);

    /// <summary>
    /// A bound on the relative rounding error of each entry of a product whose terms are not negative. With u = 2⁻⁵³, a term
    /// suffers at most 6u in a stage of three sites in double (its weight, four multiply-adds, a sum), and 70u² in extended.
    /// The rest covers the leaf, the input, and the last bits of the rule's own factors.
    /// </summary>
    public static double Rounding(int width, Precision precision)
    {
        const double u = 1.0 / (1L << 53);
        return precision == Precision.Double ? (2 * width + 12) * u : 40 * (width + 4) * u * u;
    }

    public static Product Create(Workspace space, Weights weights, Precision precision, bool marked = false, int? lanes = null) =>
        (lanes ?? NativeLanes) switch
        {
            8 => Create<Lanes512>(space, weights, precision, marked),
            4 => Create<Lanes256>(space, weights, precision, marked),
            _ => Create<Lanes128>(space, weights, precision, marked),
        };

    public abstract void Run();

    public abstract void Dispose();

    private static Product Create<TLanes>(Workspace space, Weights weights, Precision precision, bool marked)
        where TLanes : unmanaged, ILanes<TLanes> => precision == Precision.Double
        ? Create<DoublePack<TLanes>>(space, weights, marked)
        : Create<ExtendedPack<TLanes>>(space, weights, marked);

    private static Product Create<T>(Workspace space, Weights weights, bool marked) where T : unmanaged, IPack<T> =>
        marked ? new Kernel<MarkedPack<T>>(space, weights) : new Kernel<T>(space, weights);
}
