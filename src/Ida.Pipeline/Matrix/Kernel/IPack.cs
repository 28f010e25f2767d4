namespace Ida;

/// <summary>
/// A register's worth of numbers in one of the kernel's arithmetics: double, double-double, or either with a derivative.
/// </summary>
internal unsafe interface IPack<T> where T : unmanaged, IPack<T>
{
    /// <summary>The numbers in a pack.</summary>
    static abstract int Count { get; }

    /// <summary>The size of an entry of the input and output vectors: of a double or a Real.</summary>
    static abstract int VectorEntryBytes { get; }

    static abstract T Add(T a, T b);

    static abstract T Multiply(T a, T b);

    /// <summary>ab + c.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>Lane i changes places with lane i XOR distance.</summary>
    static abstract T Swapped(T a, int distance);

    static abstract void SetLane(T* pack, int lane, Weight weight);

    /// <summary>Fills the pack with vector[indices[0]], vector[indices[1]], ….</summary>
    static abstract void Gather(T* pack, void* vector, int* indices);

    /// <summary>Writes the first lane to vector[index].</summary>
    static abstract void WriteFirst(T pack, void* vector, int index);
}
