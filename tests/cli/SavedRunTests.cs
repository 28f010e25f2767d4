using System.Security.Cryptography;
using static Ida.Tests.Command;

namespace Ida.Tests;

public sealed class SavedRunTests : IDisposable
{
    private static readonly string Fixtures = Path.Combine(AppContext.BaseDirectory, "fixtures");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("states --widths 4 --list")]
    [InlineData("matrix --width 3 --x 0.3 --format mtx")]
    [InlineData("eigen --widths 4..5 --x 0.3,2 --derivatives --count 2 --precision double")]
    [InlineData("ensembles --widths 3..6 --shard 2/3 --format json")]
    [InlineData("phase-diagram --widths 3..7 --w 1,5")]
    [InlineData("gel --widths 3..8 --distances 1,0.5 --bulk")]
    [InlineData("gel --shard 2/2")]
    [InlineData("series --max 6 --by-pairs")]
    [InlineData("sample --width 5 --seed -4")]
    [InlineData("extrapolate - --column a --column b --method bst")]
    public void Any_verbs_run_can_be_saved_and_verified(string line)
    {
        Pipe("n,a,b\n1,2,3\n2,1.5,2\n3,1.333,1.667\n4,1.25,1.5\n5,1.2,1.4\n", line + " --out", scratch.Root).Succeeded();
        Assert.StartsWith("Verified", Run("verify", scratch.Root).Succeeded());
    }

    [Fact]
    public void An_edited_number_is_named_even_if_the_hash_was_edited_too()
    {
        Run("pr --widths 3..6 --out", scratch.Root).Succeeded();
        var before = Hash("results.csv");
        Edit("results.csv", "0.48997035", "0.48997036");
        Edit("manifest.json", before, Hash("results.csv"));
        var outcome = Run("verify", scratch.Root);
        Assert.Equal(1, outcome.Status);
        Assert.Matches(@"^results.csv, row 2, column nu_perp: found 0.48997036\d+, expected 0.48997035\d+\n$", outcome.Results);
    }

    [Fact]
    public void A_missing_file_and_a_changed_figure_are_differences()
    {
        Run("sample --width 5 --out", scratch.Root).Succeeded();
        var before = Hash("figure.svg");
        File.AppendAllText(scratch["figure.svg"], "<!-- -->");
        Edit("manifest.json", before, Hash("figure.svg"));
        File.Delete(scratch["results.csv"]);
        Assert.Equal(
            ["results.csv", "figure.svg"], Rows(Run("verify --format csv", scratch.Root).Results).Select(row => row["file"]));
    }

    [Fact]
    public void Verify_ignores_the_store_that_the_run_used()
    {
        var problem = new EigenProblem(4, Animals.Rule(0.3m, 1));
        ((Solver)(_ => new Eigenvalue(problem, 0.5, 0.5, default, 1))).Stored(scratch["store"])(problem).OrThrow();
        Assert.Equal("0.5", Csv("eigen --widths 4 --x 0.3 --store", scratch["store"], "--out", scratch["run"])[0]["lambda"]);
        Assert.Equal(1, Run("verify", scratch["run"], "--store", scratch["store"]).Status);
    }

    [Theory]
    [InlineData("\"sample\", \"--width\", \"4\", \"--out\", \"HERE/made\"")]
    [InlineData("\"sample\", \"--width\", \"4\", \"--store=HERE/made\"")]
    [InlineData("\"sample\", \"--width\", \"4\", \"--plot\", \"HERE/made.svg\"")]
    [InlineData("\"extrapolate\", \"HERE/outside.csv\"")]
    [InlineData("\"sample\", \"@HERE/outside.csv\"")]
    [InlineData("\"verify\", \"HERE/run\"")]
    [InlineData("")]
    public void A_manifest_cannot_make_verify_write_or_read_elsewhere(string arguments)
    {
        scratch.Write("outside.csv", "n,private\n1,1\n2,2\n3,3\n4,4\n");
        scratch.Write("run/manifest.json", $$"""
            {"format": "ida-run", "format_version": 1, "version": "1.0.0", "precision": "auto", "files": [],
             "arguments": [{{arguments.Replace("HERE", scratch.Root.Replace('\\', '/'))}}]}
            """);
        Assert.DoesNotContain("n,private", Run("verify", scratch["run"]).Refused());
        Assert.Equal(2, Directory.GetFileSystemEntries(scratch.Root).Length);
    }

    [UnixFact]
    public void A_link_out_of_the_folder_is_not_followed()
    {
        Run("states --widths 4 --out", scratch["run"]).Succeeded();
        File.Move(scratch["run/results.csv"], scratch["outside.csv"]);
        File.CreateSymbolicLink(scratch["run/results.csv"], scratch["outside.csv"]);
        Assert.Contains("found no file", Run("verify", scratch["run"]).Results);
    }

    [Fact]
    public void A_failed_run_leaves_the_earlier_one_whole()
    {
        Run("low-temperature --widths 2..4 --out", scratch.Root).Succeeded();
        var before = scratch.Contents();
        Assert.Equal(1, Run("low-temperature --widths 2..14 --w 1000 --out", scratch.Root).Status);
        Assert.Equal(before, scratch.Contents());
    }

    [Fact]
    public void Reproduce_refuses_at_once_to_overwrite_a_users_file()
    {
        scratch.Write("report.html", "mine");
        Assert.Contains("report.html", Run("reproduce --out", scratch.Root).Refused());
        Assert.Equal("mine", File.ReadAllText(Assert.Single(scratch.Files())));
    }

    [Fact]
    public void Reproduce_writes_a_folder_that_verifies()
    {
        Assert.Contains("0.333659", Run("reproduce --max-width 7 --out", scratch.Root).Succeeded());
        Assert.Equal(PaperReport.FileNames.Add("manifest.json").Order(), scratch.Files().Select(Path.GetFileName).Order());
        Run("verify", scratch.Root).Succeeded();
    }

    [Fact]
    public void A_run_of_format_version_1_still_verifies() => Run("verify", Path.Combine(Fixtures, "run-v1")).Succeeded();

    [Fact]
    public void A_store_of_format_version_1_still_opens()
    {
        var stored = ((Solver)(_ => new NoSolution("It was not in the store."))).Stored(Path.Combine(Fixtures, "store-v1"));
        var rule = Animals.Rule(0.125, 2);
        foreach (var problem in new EigenProblem[] { new(5, rule), new(6, rule, Precision.Extended, Derivatives: true) })
        {
            var (old, fresh) = (stored(problem).OrThrow(), Solvers.Default(problem).OrThrow());
            Assert.True(old.Lower <= fresh.Upper && fresh.Lower <= old.Upper && old.Lambda.Error < 1e-13);
            if (problem.Derivatives)
                Near(fresh.Density().OrThrow().Value, old.Density().OrThrow().ToDigits(), 1e-24);
        }
    }

    private string Hash(string name) => Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(scratch[name])));

    private void Edit(string name, string old, string replacement)
    {
        var text = File.ReadAllText(scratch[name]);
        Assert.Contains(old, text);
        scratch.Write(name, text.Replace(old, replacement));
    }
}
