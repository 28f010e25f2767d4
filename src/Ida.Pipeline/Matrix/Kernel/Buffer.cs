using System.Runtime.InteropServices;

namespace Ida;

/// <summary>
/// Uninitialised memory outside the garbage collector, aligned for vector loads and freed as soon as its owner is done.
/// </summary>
internal sealed unsafe class Buffer<T>(long length) : IDisposable where T : unmanaged
{
    public T* Start { get; private set; } = (T*)Pages.Allocate(length * sizeof(T));

    public Span<T> Span => new(Start, checked((int)length));

    public void Dispose()
    {
        NativeMemory.AlignedFree(Start);
        Start = null;
    }
}

internal static unsafe partial class Pages
{
    public const int Huge = 2 << 20;
    private const int CacheLine = 64;
    private const int AdviseHugePages = 14;

    // The gather jumps all over its vector. On 2 MB pages those jumps do not also miss the address cache.
    public static void* Allocate(long bytes)
    {
        if (bytes < Huge / 2 || !OperatingSystem.IsLinux())
            return NativeMemory.AlignedAlloc((nuint)bytes, CacheLine);
        var size = (nuint)((bytes + Huge - 1) / Huge * Huge);
        var start = NativeMemory.AlignedAlloc(size, Huge);
        _ = Advise(start, size, AdviseHugePages);
        return start;
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(void* start, nuint length, int advice);
}
