namespace Ida;

/// <summary>The transfer matrix at w = 1, between classes of rows that reach the same sites of the next row.</summary>
public sealed record ReducedMatrix
{
    internal ReducedMatrix(int width, Arr<RowState> reaches, Arr<Arr<Polynomial>> entries) =>
        (Width, Reaches, Entries) = (width, reaches, entries);

    /// <summary>The number of sites across the strip.</summary>
    public int Width { get; }

    /// <summary>The reduced states: the sets of sites that a row can reach, up to rotation and reflection.</summary>
    public Arr<RowState> Reaches { get; }

    /// <summary>Entry [i][j] = Σ x^sites over the rows that lie within reach i and themselves have reach j.</summary>
    public Arr<Arr<Polynomial>> Entries { get; }

    /// <summary>The size and the width.</summary>
    public override string ToString() => $"{Reaches.Count} × {Reaches.Count} reduced matrix of width {Width}";
}
