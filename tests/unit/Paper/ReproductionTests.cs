using System.Xml.Linq;

namespace Ida.Tests;

public class ReproductionTests
{
    private static readonly Solver Solver = Solvers.Create(new() { Threads = 1 }).Cached();
    private static readonly Lazy<Reproduction> Quick =
        new(() => Paper.Reproduce(new() { MaxWidth = 8, Threads = 1 }, Solver).OrThrow());

    [Theory]
    [InlineData("table1", 12)]
    [InlineData("table2", 12)]
    [InlineData("table3", 4)]
    [InlineData("table4", 15)]
    public void Each_table_file_holds_the_reference_values(string name, int entries)
    {
        var table = Quick.Value.Tables().Single(file => file.Name == $"{name}.csv").Table;
        var reached = Reference.Read(name).Where(line => table["width"].Contains((Cell)line.Width)).ToList();
        Assert.Equal(entries, reached.Count);
        Assert.All(reached, line => Expect.Relative(
            line["recomputed"], Real.Parse($"{table[line.Cells["quantity"]][table["width"].IndexOf(line.Width)]}"), 1e-12));
    }

    [Fact]
    public void Threads_change_nothing_and_every_part_is_reported_once()
    {
        var heard = new Listener();
        Assert.Equal(Quick.Value, Paper.Reproduce(new() { MaxWidth = 8, Threads = 3, Progress = heard }, Solver).OrThrow());
        Assert.Equal(Enumerable.Range(1, heard[0].Total), heard.Select(progress => progress.Done));
        Assert.Equal(heard.Count, heard.DistinctBy(progress => progress.Section).Count());
    }

    [Fact]
    public void A_quick_run_says_what_it_could_not_judge()
    {
        var review = Review.Of(Quick.Value);
        var entries = review.Claims.Where(claim => claim.Source == "Table 1").ToList();
        Assert.All(entries, claim => Assert.Equal(claim.Width <= 7 ? Verdict.Agrees : Verdict.NotJudged, claim.Verdict));
        Assert.All(review.Sections[0].Claims, claim => Assert.Equal(Verdict.Agrees, claim.Verdict));
        Assert.Equal(Verdict.NotJudged, review.Claims.Single(claim => claim.Quantity == "Bond trees, x_{c}").Verdict);
        Assert.Contains($"could not judge {review.Count(Verdict.NotJudged)} of", Quick.Value.Summary());
    }

    [Fact]
    public void Verdicts_follow_the_computation()
    {
        // A solver that gets one weight wrong in the sixth digit.
        var wrong = Paper.Reproduce(
            new() { MaxWidth = 6, Threads = 1 },
            problem => Solver(problem with { Rule = problem.Rule with { Occupied2 = problem.Rule.Occupied2 * 0.999999 } })
                .Map(eigenvalue => eigenvalue with { Problem = problem })).OrThrow();
        var differing =
            Review.Of(wrong).Claims.Where(claim => claim.Verdict == Verdict.Differs).Select(claim => claim.Source).ToList();
        Assert.All(["Table 1", "Table 2", "Table 4", "section 3.2"], source => Assert.Contains(source, differing));
        Assert.Contains(Page(wrong).Descendants("h3"), heading => heading.Value == "Where Ida differs");
    }

    [Fact]
    public void The_page_is_whole_in_itself_and_marks_the_digits_that_differ()
    {
        var page = Page(Quick.Value);
        Assert.DoesNotContain(page.Descendants(), element => element.Name.LocalName is "script" or "link" or "img" or "image");
        Assert.Equal(
            page.Descendants().Attributes("id").Select(id => $"#{id.Value}"),
            page.Descendants().Attributes("href").Select(link => link.Value));
        Assert.DoesNotMatch(@"NaN|Infinity|[_^]\{", page.Value);
        Assert.Equal("8716", page.Descendants("div").Single(entry => entry.Value == "0.434318716").Element("mark")!.Value);
    }

    [Fact]
    public void The_files_are_those_that_were_announced() => Assert.Equal(
        PaperReport.FileNames.ToArray(),
        Quick.Value.Tables().Select(file => file.Name).Concat(Quick.Value.Documents().Select(file => file.Name)).ToArray());

    [Fact]
    public void A_failure_is_the_result()
    {
        Expect.Fails<Cancelled, Reproduction>(
            Paper.Reproduce(new() { MaxWidth = 8 }, problem => problem.Width < 8 ? Solver(problem) : new Cancelled()));
        Assert.All(
            [5, 64, int.MinValue], width => Expect.Fails<BadInput, Reproduction>(Paper.Reproduce(new() { MaxWidth = width })));
        Expect.Fails<BadInput, Reproduction>(Paper.Reproduce(new() { Threads = 0 }));
    }

    private static XElement Page(Reproduction reproduction) =>
        XDocument.Parse(reproduction.Documents().Single(file => file.Name == "report.html").Text).Root!;

    private sealed class Listener : List<PaperProgress>, IProgress<PaperProgress>
    {
        public void Report(PaperProgress value) => Add(value);
    }
}
