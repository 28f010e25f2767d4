namespace Ida.Tests;

public sealed class BadInputTests
{
    [Theory]
    [InlineData("", "Name a verb")]
    [InlineData("eigne --widths 4", "Did you mean eigen?")]
    [InlineData("--widths 4 pr", "The verb comes first")]
    [InlineData("pr", "needs --widths")]
    [InlineData("pr --widht 3..8", "Did you mean --widths?")]
    [InlineData("pr --widths 3..8 --frobnicate", "no flag '--frobnicate'")]
    [InlineData("pr --widths", "--widths needs a value")]
    [InlineData("pr --widths --w 1", "--widths needs a value")]
    [InlineData("pr --widths 3 4 5", "'4' belongs to no flag")]
    [InlineData("pr --widths 3..8 --w 1 --w 2", "more than once")]
    [InlineData("pr --widths 3..4", "at least three widths")]
    [InlineData("pr --widths 8..3", "no widths")]
    [InlineData("pr --widths 3-8", "'3-8' is not a width")]
    [InlineData("pr --widths 3..8 --w 0", "--w cannot be 0")]
    [InlineData("pr --widths 3..8 --w 1e300", "finite")]
    [InlineData("pr --widths 3..8 --w 1..4", "FROM..TO:STEP")]
    [InlineData("pr --widths 3..8 --w 1..4:0", "Steps must be positive")]
    [InlineData("pr --widths 3..8 --w 1..4:1e-9", "at most 10000")]
    [InlineData("pr --widths 3..8 --format xml", "text, csv, json, latex")]
    [InlineData("pr --widths 3..8 --precision quad", "auto, double, extended")]
    [InlineData("pr --widths 3..8 --threads 0", "--threads cannot be '0'")]
    [InlineData("pr --widths 3..8 --max-memory lots", "500M or 8G")]
    [InlineData("pr --widths 3..8 --shard 0/4", "counts from 1")]
    [InlineData("pr --widths 3..8 --shard slurm", "sbatch --array")]
    [InlineData("pr --widths 3..30 --max-memory 1G", "The widest strip that fits is")]
    [InlineData("eigen --widths 4,24 --x 0.3 --count 100 --max-memory 500M", "The widest strip that fits is")]
    [InlineData("reproduce --max-width 34 --max-memory 8G", "The widest strip that fits is")]
    [InlineData("eigen --widths 0 --x 0.3", "cannot have width 0")]
    [InlineData("eigen --widths 64 --x 0.3", "cannot have width 64")]
    [InlineData("eigen --widths 4", "needs --x")]
    [InlineData("eigen --widths 4 --x -0.3", "--x cannot be -0.3")]
    [InlineData("eigen --widths 4 --x NaN", "--x cannot be 'NaN'")]
    [InlineData("eigen --widths 4 --x 1e999", "--x cannot be '1e999'")]
    [InlineData("eigen --widths 4 --x 1/0", "--x cannot be '1/0'")]
    [InlineData("eigen --widths 4 --x 0,3", "Write 0.3")]
    [InlineData("eigen --widths 1..12 --x 1e30", "overflow")]
    [InlineData("eigen --widths 4 --x 0.3 --count 0", "--count cannot be '0'")]
    [InlineData("matrix --width 30", "up to 15")]
    [InlineData("matrix --width 3..5", "one width")]
    [InlineData("matrix --width 3 --format mtx", "needs --x")]
    [InlineData("states --widths 30 --list", "up to width 24")]
    [InlineData("two-field --widths 3..8 --u 2", "ida theta --u")]
    [InlineData("low-temperature --widths 3..8 --w 8,2", "above the collapse")]
    [InlineData("ensembles --widths 3..8 --ensemble trees", "site-trees")]
    [InlineData("percolation --widths 3..8 --model bonds", "bond, site, site-bond")]
    [InlineData("percolation --widths 3..8 --p-site 1.5", "between 0 and 1")]
    [InlineData("percolation --widths 3..8 --p-site 0.9 --p-bond 0.9", "does not go with")]
    [InlineData("percolation --widths 3..8 --model site --p-site 0.9", "does not go with")]
    [InlineData("percolation --widths 3..8 --line 0,0", "two different points")]
    [InlineData("phase-diagram --widths 3..5", "four widths")]
    [InlineData("phase-diagram --shard 1/2 --plot line.svg", "does not go with --shard")]
    [InlineData("crossover --distances 0", "--distances cannot be 0")]
    [InlineData("series --max 0", "--max cannot be '0'")]
    [InlineData("series --max 500", "memory")]
    [InlineData("series --max 5 --by-pairs --ensemble bond-trees", "does not go with")]
    [InlineData("sample --width 6 --rows 0", "--rows cannot be '0'")]
    [InlineData("sample --width 6 --plot animal.png", "writes SVG")]
    [InlineData("extrapolate", "needs a file")]
    [InlineData("extrapolate --colum x -", "Did you mean --column?")]
    [InlineData("extrapolate no-such-file.csv", "no-such-file.csv")]
    [InlineData("extrapolate - --method guess", "not a method")]
    [InlineData("verify no-such-folder", "manifest.json")]
    [InlineData("reproduce --max-width 3", "from 6")]
    public void Bad_input_gets_one_line_and_no_results(string line, string message) =>
        Assert.Contains(message, Command.Run(line).Refused());

    [Fact]
    public void A_users_text_cannot_break_the_line_of_a_message() =>
        Assert.Contains("'a b [2J'", Command.Run("eigen --widths 4 --x", "a\nb\u001b[2J").Refused());

    [Fact]
    public void A_store_that_is_a_file_is_refused_and_kept()
    {
        using var scratch = new Scratch();
        Command.Run("pr --widths 3..6 --store", scratch.Write("data", "mine")).Refused();
        Assert.Equal("mine", File.ReadAllText(scratch["data"]));
    }

    [Theory]
    [InlineData("csv", "\n")]
    [InlineData("json", "}\n]\n")]
    [InlineData("latex", "\\end{tabular}\n")]
    public void Rows_before_a_failure_are_delivered_as_a_whole_table(string format, string ending)
    {
        var outcome = Command.Run($"low-temperature --widths 2..14 --w 1000 --format {format}");
        Assert.Equal(1, outcome.Status);
        Assert.Contains("precision has run out", Assert.Single(outcome.Notes));
        Assert.True(outcome.Results.Count('\n') > 1);
        Assert.EndsWith(ending, outcome.Results);
    }
}
