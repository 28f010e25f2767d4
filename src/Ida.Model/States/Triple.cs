namespace Ida;

/// <summary>The three strip widths of one fixed point, in increasing order. Its row is labelled by the middle one.</summary>
/// <param name="Narrow">The narrowest width.</param>
/// <param name="Middle">The middle width.</param>
/// <param name="Wide">The widest width.</param>
public readonly record struct Triple(int Narrow, int Middle, int Wide)
{
    /// <summary>Widths n − 1, n and n + 1.</summary>
    public static Triple Around(int width) => new(width - 1, width, width + 1);

    /// <summary>The widths as the paper labels a row: 3,4,5.</summary>
    public override string ToString() => $"{Narrow},{Middle},{Wide}";

    internal Fin<Widths> AsWidths() => Narrow < Middle && Middle < Wide
        ? Widths.Of(Narrow, Middle, Wide)
        : new BadInput($"The three widths {this} must increase, as in 3,4,5.");
}
