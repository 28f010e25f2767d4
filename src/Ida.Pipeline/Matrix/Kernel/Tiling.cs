namespace Ida;

/// <summary>
/// How the 2ⁿ input rows are cut into cache-sized tiles. A row's bits read [top + 1 sites][tile][columns]:
/// one tile holds every value of the highest sites, so they can be summed out without looking at another tile.
/// </summary>
/// <param name="Width">n, but at least the five sites of a leaf.</param>
/// <param name="Top">The number of sites summed out within the tiles. With 0, the whole array is one tile.</param>
/// <param name="Columns">The number of lowest sites that a tile holds.</param>
internal readonly record struct Tiling(int Width, int Top, int Columns)
{
    public static Tiling For(int width) => width switch
    {
        <= 13 => new(Math.Max(width, Weights.LeafSites), 0, Math.Max(width, Weights.LeafSites) - 1),
        <= 24 => new(width, Math.Min(width - 11, 8), 6),
        _ => new(width, 10, 5),
    };

    public int Tiles => 1 << (Width - Top - 1 - Columns);

    public int TileLength => 1 << (Top + 1 + Columns);

    /// <summary>The entries that remain, for one prefix of the output row, once the top sites are summed out.</summary>
    public long RemainderLength => 1L << (Width - Top);

    /// <summary>The entries that one thread needs: a tile and its halves, or the halves of a remainder.</summary>
    public long ScratchLength => Math.Max(2L * TileLength, RemainderLength);

    /// <summary>Where a row stands when the tiles are laid end to end.</summary>
    public long Position(ulong row)
    {
        var lowSites = Width - Top - 1;
        var tile = (row & Rows.Full(lowSites)) >> Columns;
        return (long)((tile << (Top + 1) | row >> lowSites) << Columns | (row & Rows.Full(Columns)));
    }
}
