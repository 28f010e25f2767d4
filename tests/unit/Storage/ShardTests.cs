using CsCheck;

namespace Ida.Tests;

public sealed class ShardTests
{
    [Fact]
    public void Shards_cover_each_item_once_and_differ_by_no_more_than_the_dearest()
    {
        foreach (var (costs, count) in Gen.Select(Gen.Int[0, 1000].Array[1, 40], Gen.Int[1, 12]).Cases(200))
        {
            var items = Enumerable.Range(0, costs.Length);
            var parts = Enumerable.Range(1, count)
                .Select(i => Shard.Of(i, count).OrThrow().Pick(items, item => costs[item]).ToArray()).ToArray();
            Assert.Equal(items, parts.SelectMany(part => part).Order());
            Assert.All(parts, part => Assert.Equal(part.Order(), part));
            var loads = parts.Select(part => part.Sum(item => costs[item])).ToArray();
            Assert.InRange(loads.Max() - loads.Min(), 0, costs.Max());
        }
    }

    [Fact]
    public void The_widest_strip_outweighs_all_the_others()
    {
        Assert.Equal([20], Shard.Parse("1/2").OrThrow().Pick(Widths.Range(3, 20), n => 1 << n).ToArray());
        Assert.Equal(Enumerable.Range(3, 17), Shard.Parse("2/2").OrThrow().Pick(Widths.Range(3, 20), n => 1 << n).ToArray());
    }

    [Theory]
    [InlineData("0/4")]
    [InlineData("5/4")]
    [InlineData("1/0")]
    [InlineData("2")]
    [InlineData("1/2/3")]
    public void An_impossible_shard_is_refused(string text) => Expect.Fails<BadInput, Shard>(Shard.Parse(text));
}
