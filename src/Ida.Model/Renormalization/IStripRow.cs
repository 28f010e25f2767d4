namespace Ida;

/// <summary>A row of a finite-size table. Any of its columns can be extrapolated in the width.</summary>
public interface IStripRow
{
    /// <summary>The strip's width; for a three-strip row, the middle one.</summary>
    int Width { get; }
}
