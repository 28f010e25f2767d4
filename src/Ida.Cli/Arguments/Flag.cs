namespace Ida;

/// <summary>One option of a verb.</summary>
/// <param name="Name">With its hyphens, as in --widths.</param>
/// <param name="Value">What help calls its value; empty for a switch.</param>
/// <param name="Help">What it does.</param>
internal sealed record Flag(string Name, string Value, string Help)
{
    public string? Default { get; init; }

    public string? Alias { get; init; }

    public bool Required { get; init; }

    public bool Repeatable { get; init; }

    /// <summary>
    /// Whether it decides the results. Only such flags go into a manifest, and only such flags may come out of one.
    /// </summary>
    public bool Recorded { get; init; } = true;

    public bool IsSwitch => Value == "";
}
