namespace Ida;

/// <summary>Settles what a table leaves open. Columns are named in any letter case, or by their number from 1.</summary>
public sealed record ReadOptions
{
    /// <summary>The column of sizes. By default one named width, size, L or n, or else the first of whole numbers.</summary>
    public string? SizeColumn { get; init; }

    /// <summary>The columns to read as sequences. By default every column of numbers.</summary>
    public IReadOnlyList<string> Columns { get; init => field = new Arr<string>(value); } = Arr<string>.Empty;

    /// <summary>The columns whose values split the rows into sequences. By default they are found where sizes repeat.</summary>
    public IReadOnlyList<string> GroupBy { get; init => field = new Arr<string>(value); } = Arr<string>.Empty;

    /// <summary>The encoding of a file without a byte-order mark, such as <c>windows-1250</c>.</summary>
    public string? Encoding { get; init; }

    /// <summary>The decimal mark, for a file in which 1,234 could mean two things.</summary>
    public DecimalMark? DecimalMark { get; init; }
}

/// <summary>What stands before a number's decimals. The other mark may then group its thousands.</summary>
public enum DecimalMark
{
    /// <summary>1,234.5</summary>
    Point,

    /// <summary>1.234,5</summary>
    Comma,
}
