namespace Ida;

/// <summary>The ways to write a <see cref="Table"/>.</summary>
public enum TableFormat
{
    /// <summary>Aligned columns, rounded for people.</summary>
    Text,

    /// <summary>Comma-separated values under one header line.</summary>
    Csv,

    /// <summary>An array with an object for each row.</summary>
    Json,

    /// <summary>A <c>tabular</c> environment, rounded as text is.</summary>
    Latex,
}
