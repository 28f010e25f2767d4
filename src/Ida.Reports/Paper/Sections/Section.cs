namespace Ida;

/// <summary>One section of the paper in the report. Its texts are in the markup of <see cref="Notation"/>.</summary>
internal sealed record Section(int Number, string Title, IReadOnlyList<Block> Blocks)
{
    public IEnumerable<Claim> Claims => Blocks.SelectMany(block => block switch
    {
        ClaimList list => list.Claims,
        ComparedTable table => table.Claims,
        _ => [],
    });
}

internal abstract record Block;

internal sealed record Prose(string Text) : Block;

internal sealed record ClaimList(string Caption, IReadOnlyList<Claim> Claims) : Block;

/// <summary>A table of ours that the paper has no counterpart of.</summary>
internal sealed record OwnTable(string Caption, Table Table) : Block;

/// <summary>One of the paper's figures, redrawn.</summary>
internal sealed record PaperFigure(int Number, string Caption, string Svg) : Block;

internal sealed record PlotList(string Caption, IReadOnlyList<Plot> Plots) : Block;
