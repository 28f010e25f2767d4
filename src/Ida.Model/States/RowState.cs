using System.Numerics;

namespace Ida;

/// <summary>A class of rows under rotation and reflection.</summary>
/// <param name="Width">The number of sites across the strip.</param>
/// <param name="Pattern">The smallest bit pattern in the class; bit i is set when site i is occupied.</param>
/// <param name="Size">The number of rows in the class.</param>
public readonly record struct RowState(int Width, ulong Pattern, int Size)
{
    /// <summary>The number of occupied sites.</summary>
    public int Occupied => BitOperations.PopCount(Pattern);

    /// <summary>The pattern in binary, site 0 last.</summary>
    public override string ToString() => Convert.ToString((long)Pattern, 2).PadLeft(Width, '0');
}
