using System.Security.Cryptography;

namespace Ida;

/// <summary>Files that appear whole or not at all, and the file system's errors as values.</summary>
internal static class Disk
{
    /// <summary>The SHA-256 of the bytes, in lower-case hexadecimal.</summary>
    public static string Hash(ReadOnlySpan<byte> bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    /// <summary>Whether the exception is the file system's refusal, not a bug.</summary>
    public static bool IsRefusal(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    /// <summary>The work's result, or a failure that reads "Cannot {what}: {cause}. {way out}".</summary>
    public static Fin<T> Try<T>(string what, string wayOut, Func<Fin<T>> work)
    {
        try
        {
            return work();
        }
        catch (Exception exception) when (IsRefusal(exception))
        {
            return new StorageFailed($"Cannot {what}: {exception.Message.TrimEnd('.')}. {wayOut}");
        }
    }

    /// <summary>
    /// Writes every file under a name of its own, and only then renames them in order. A rename is atomic, also on a network
    /// file system, so no lock is needed; and if any write fails, no file has been replaced.
    /// </summary>
    public static void Replace(IReadOnlyList<(string Path, byte[] Bytes)> files, bool durably = true)
    {
        var drafts = files.Select(file => DraftIn(Path.GetDirectoryName(Path.GetFullPath(file.Path))!)).ToArray();
        try
        {
            for (var i = 0; i < files.Count; i++)
                Write(drafts[i], files[i].Bytes, durably);
            for (var i = 0; i < files.Count; i++)
                File.Move(drafts[i], files[i].Path, overwrite: true);
        }
        finally
        {
            foreach (var draft in drafts.Where(File.Exists))
                File.Delete(draft);
        }
    }

    /// <summary>Throws now if a file could not be written to the folder later.</summary>
    public static void Probe(string folder)
    {
        using var probe =
            new FileStream(DraftIn(folder), FileMode.CreateNew, FileAccess.Write, FileShare.Read, 0, FileOptions.DeleteOnClose);
        probe.WriteByte(0);
    }

    /// <summary>The bytes of a plain file. None for a missing or longer one, and for a link.</summary>
    public static Option<byte[]> Read(string path, long mostBytes) =>
        // A device or a pipe has length 0, and is not opened: reading it might never end.
        new FileInfo(path) is { Exists: true, LinkTarget: null } file && file.Length <= mostBytes
            ? file.Length == 0 ? [] : File.ReadAllBytes(path)
            : Option<byte[]>.None;

    private static string DraftIn(string folder) => Path.Combine(folder, $".ida-{Guid.NewGuid():N}.tmp");

    private static void Write(string path, byte[] bytes, bool durably)
    {
        using var file = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0);
        file.Write(bytes);
        file.Flush(flushToDisk: durably);
    }
}
