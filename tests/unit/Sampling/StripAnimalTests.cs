namespace Ida.Tests;

public class StripAnimalTests
{
    [Fact]
    public void The_example_has_the_counts_of_the_papers_figure()
    {
        var animal = StripAnimal.Example;
        Assert.Equal((4, 33, 37), (animal.Width, animal.Sites, animal.Pairs));
        Assert.Equal(animal.Pairs - animal.Sites + animal.Rows[0].Sites, animal.Loops);
    }

    [Fact]
    public void Pairs_are_the_sites_half_a_spacing_apart_in_neighbouring_rows()
    {
        var animal = StripAnimal.Example;
        var sites = animal.Rows.AsEnumerable().SelectMany((row, r) => row.Occupied.Select(i => (r, At: animal.Position(r, i))))
            .ToList();
        Assert.Equal(37, sites.Sum(a => sites.Count(b => b.r == a.r + 1 && Math.Abs(a.At - b.At) is 0.5 or 3.5)));
    }

    [Fact]
    public void A_row_weighs_x_for_each_site_and_w_for_each_pair()
    {
        var rows = StripAnimal.Parse("##.. ##.#").OrThrow().Rows;
        Assert.Equal((3, 4, 1), (rows[1].Sites, rows[1].Pairs, rows[1].Loops));
        Assert.Equal(2 * 2 * 2 * 3 * 3 * 3 * 3, rows[1].Weight(Animals.Rule(x: 2, w: 3)));
        Assert.Equal(1, rows[0].Weight(Animals.Rule(x: 2, w: 3)));
        Assert.Equal(18, StripAnimal.Parse("# #").OrThrow().Rows[1].Weight(Animals.Rule(x: 2, w: 3)));
    }

    [Fact]
    public void Its_text_reads_back_with_any_line_ends()
    {
        var text = StripAnimal.Example.ToString();
        Assert.Equal(StripAnimal.Example, StripAnimal.Parse(text).OrThrow());
        Assert.Equal(StripAnimal.Example, StripAnimal.Parse(text.ReplaceLineEndings("\r\n") + "\r\n").OrThrow());
    }

    [Theory]
    [InlineData(" ", "at least one row"), InlineData("#. #..", "Row 2 has 3"), InlineData("#. ..", "Row 2 is empty")]
    [InlineData("#x", "Row 1 may hold"), InlineData("#... .#..", "Site 1 of row 2")]
    [InlineData("#####################################", "width 37")]
    public void Wrong_rows_are_named(string text, string cause) =>
        Assert.Contains(cause, Expect.Fails<BadInput, StripAnimal>(StripAnimal.Parse(text)).Message, StringComparison.Ordinal);
}
