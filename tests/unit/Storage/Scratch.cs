namespace Ida.Tests;

/// <summary>An empty folder that lasts for one test.</summary>
internal sealed class Scratch : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("ida-test-").FullName;

    public string this[string name] => Path.Combine(Root, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name])!);
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public string[] Files(string pattern = "*") => [.. Directory.GetFiles(Root, pattern, SearchOption.AllDirectories).Order()];

    /// <summary>Every file's name and content, to show that nothing has changed.</summary>
    public string[] Contents() => [.. Files().Select(path => $"{path}\n{File.ReadAllText(path)}")];

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
