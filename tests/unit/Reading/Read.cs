using System.Text;

namespace Ida.Tests;

/// <summary>Short ways to the reader, for its tests.</summary>
internal static class Read
{
    public static SequenceFile File(string text, ReadOptions? options = null) =>
        SequenceFile.Read(Encoding.UTF8.GetBytes(text), options).OrThrow();

    public static string Refusal(string text, ReadOptions? options = null) => Refusal(Encoding.UTF8.GetBytes(text), options);

    public static string Refusal(byte[] bytes, ReadOptions? options = null) =>
        Expect.Fails<BadInput, SequenceFile>(SequenceFile.Read(bytes, options)).Message;

    /// <summary>As in "4:0.5 6:0.25", with a bar between sequences.</summary>
    public static string Numbers(this SequenceFile file) => string.Join(" | ", file.Sequences.Select(sequence =>
        string.Join(' ', sequence.Terms.Select(term => $"{term.Size}:{term.Value.Value}"))));

    public static string[] Labels(this SequenceFile file) => [.. file.Sequences.Select(sequence => sequence.Label)];
}
