namespace Ida;

/// <summary>
/// How the sum over the 2ⁿ input rows is cut up. Each stage sums out three sites, and a leaf the last three to five.
/// The first stages run tile by tile: a tile is a cache-sized run of consecutive rows.
/// </summary>
/// <param name="Width">n.</param>
/// <param name="TileStages">The stages that run within a tile. With none, all rows are one tile.</param>
/// <param name="TileSites">The sites that vary within a tile: at least 4 + 3 × <paramref name="TileStages"/>, and 6.</param>
internal readonly record struct Tiling(int Width, int TileStages, int TileSites)
{
    /// <summary>
    /// The three lowest sites of a row are summed out last, so eight neighbouring entries always move together.
    /// </summary>
    public const int Line = 8;

    public static Tiling For(int width) => width switch
    {
        <= 13 => new(width, 0, Math.Max(width, 3)),
        <= 27 => new(width, 3, 14),
        _ => new(width, 4, 16),
    };

    public int Stages => Math.Max(0, Width / 3 - 1);

    public int LeafSites => Math.Max(3, Width - 3 * Stages);

    public int TileLength => 1 << TileSites;

    /// <summary>The sites that are fixed within a tile. Read as a number, they name it.</summary>
    public int FixedSites => Math.Max(0, Width - TileSites);

    /// <summary>The tiles that are not after their mirror image.</summary>
    public int GatheredTiles => ((1 << FixedSites) + (1 << (FixedSites + 1) / 2)) / 2;

    /// <summary>The entries that remain of all the tiles, for one prefix of the output row.</summary>
    public long RemainderLength => (long)TileLength << FixedSites >> 3 * TileStages;

    /// <summary>The entries that one thread needs: for a tile and its mirror image, or for a remainder.</summary>
    public long ScratchLength => Math.Max(2 * Room(TileLength), Room(RemainderLength));

    /// <summary>
    /// The entries that all the stages below an array need: eight children, each an eighth as long, and so on down.
    /// </summary>
    public static long Room(long length) => length < 8 * Line ? length : length + 8 * Line + Room(length / 8);

    /// <summary>The tile whose rows are those of this one, read backwards.</summary>
    public int MirrorOf(int tile) => FixedSites == 0 ? 0 : (int)Rows.Mirrored((ulong)tile, FixedSites);
}
