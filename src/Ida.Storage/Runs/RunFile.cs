using System.Text;

namespace Ida;

/// <summary>One file of a saved run. A table is verified cell by cell, anything else byte by byte.</summary>
public sealed record RunFile
{
    private RunFile(string name, Option<Table> table, byte[] bytes) => (Name, Table, Bytes) = (name, table, bytes);

    /// <summary>The name within the run's folder: letters, digits, dots, hyphens and underscores.</summary>
    public string Name { get; }

    internal Option<Table> Table { get; }

    internal byte[] Bytes { get; }

    /// <summary>A table, saved as CSV.</summary>
    public static RunFile Of(string name, Table table) => new(name, table, Encoding.UTF8.GetBytes(table.ToCsv()));

    /// <summary>Text, such as a figure, saved as UTF-8.</summary>
    public static RunFile Of(string name, string text) => new(name, Option<Table>.None, Encoding.UTF8.GetBytes(text));

    /// <summary>Bytes, such as the copy of an input.</summary>
    public static RunFile Of(string name, ReadOnlySpan<byte> bytes) => new(name, Option<Table>.None, bytes.ToArray());

    /// <summary>The name and the content decide.</summary>
    public bool Equals(RunFile? other) => Name == other?.Name && Bytes.AsSpan().SequenceEqual(other.Bytes);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Name, Bytes.Length);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    // No such name can lead out of the folder, on any system.
    internal static bool IsPlain(string name) => name is [not '.', ..] and { Length: <= 100 }
        && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '.' or '-' or '_')
        && !name.Equals(Manifest.FileName, StringComparison.OrdinalIgnoreCase);
}
