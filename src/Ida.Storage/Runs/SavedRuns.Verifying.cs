namespace Ida;

public static partial class SavedRuns
{
    /// <summary>
    /// Every difference between the run in the folder and its recomputation. Each file must have its listed hash,
    /// and each number must agree within its error. A later Ida may add files and columns and redraw figures,
    /// so only for a run of this version must nothing be missing, and figures be the same to the byte. Nothing is written.
    /// </summary>
    public static Fin<Arr<Difference>> Verify(this SavedRun recomputed, string folder) =>
        Open(folder).Bind(manifest => Reading<Arr<Difference>>(folder, () =>
        {
            var sameVersion = manifest.Version == Manifest.CurrentVersion;
            var differences = new List<Difference>();
            if (manifest.Precision != recomputed.Precision)
                differences.Add(Whole(Manifest.FileName, $"precision {manifest.Precision}", recomputed.Precision));
            foreach (var (name, hash) in manifest.Files)
            {
                differences.AddRange(Content(folder, name).Match(
                    saved => Compare(name, saved, hash, recomputed.Files.Find(file => file.Name == name), sameVersion),
                    () => [Whole(name, "no file", "the one that the manifest lists")]));
            }
            var unlisted = recomputed.Files.Filter(file => !manifest.Files.Exists(listed => listed.Name == file.Name));
            if (sameVersion || unlisted.Count == recomputed.Files.Count)
                differences.AddRange(unlisted.Map(file => Whole(file.Name, "no entry in the manifest", "one")));
            return new Arr<Difference>(differences);
        }));

    private static IEnumerable<Difference> Compare(
        string name, byte[] saved, string listedHash, Option<RunFile> again, bool sameVersion)
    {
        var content = again.Match(
            file => saved.AsSpan().SequenceEqual(file.Bytes) ? [] : file.Table.Match(
                table => TableComparison.Differences(name, saved, table, sameVersion),
                () => sameVersion ? [Whole(name, "other content", "what a new run gives")] : []),
            () => [Whole(name, "this file", "none: the run does not make it")]);
        var hash = Disk.Hash(saved);
        return hash == listedHash ? content : content.Append(Whole(name, $"SHA-256 {hash}", $"the manifest's {listedHash}"));
    }

    private static Difference Whole(string file, string saved, string expected) => new(file, default, default, saved, expected);
}
