using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Ida;

/// <summary>A row of a periodic strip as a bit pattern: bit i is set when site i is occupied.</summary>
internal static class Rows
{
    public static ulong Full(int width) => (1UL << width) - 1;

    public static int Site(ulong row, int index) => (int)(row >> index) & 1;

    public static ulong Rotated(ulong row, int width) => (row << 1 | row >> (width - 1)) & Full(width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mirrored(ulong row, int width)
    {
        // Reverse the bits within each byte, then the bytes.
        row = (row & 0x5555555555555555) << 1 | (row >> 1 & 0x5555555555555555);
        row = (row & 0x3333333333333333) << 2 | (row >> 2 & 0x3333333333333333);
        row = (row & 0x0F0F0F0F0F0F0F0F) << 4 | (row >> 4 & 0x0F0F0F0F0F0F0F0F);
        return BinaryPrimitives.ReverseEndianness(row) >> (64 - width);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong LeastRotation(ulong row, int width)
    {
        var least = row;
        for (var turn = 1; turn < width; turn++)
            least = Math.Min(least, row = Rotated(row, width));
        return least;
    }

    /// <summary>The pattern that stands for the row's class.</summary>
    public static ulong Representative(ulong row, int width) =>
        Math.Min(LeastRotation(row, width), LeastRotation(Mirrored(row, width), width));

    /// <summary>How many sites of the next row have one occupied predecessor in this row, and how many have two.</summary>
    public static (int One, int Two) Reach(ulong row, int width)
    {
        var neighbours = Rotated(row, width);
        return (BitOperations.PopCount(row ^ neighbours), BitOperations.PopCount(row & neighbours));
    }
}
