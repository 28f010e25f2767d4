namespace Ida.Snapshots;

public class SeriesSnapshots
{
    private static readonly AnimalCounts Counts = ExactSeries.ByPairs(12).OrThrow();

    [Fact]
    public Task ByPairs() => Verify(ExactSeries.ByPairs(8).OrThrow().ToTable().ToString());

    [Fact]
    public Task Ensembles() => Verify(string.Join("\n\n", Ensemble.All.Map(ensemble =>
        Counts.SeriesOf(ensemble).ToTable() with { Title = ensemble.Name })));

    [Fact]
    public Task Percolation() =>
        Verify($"{Counts.ClusterProbabilities(0.5).OrThrow().ToTable()}\n\n{Counts.MeanClusterSize().ToTable()}");

    [Fact]
    public Task Reduced() =>
        Verify(Widths.Of(1, 2, 3, 4, 8, 15).Sweep(width => Reduction.Compare(width, 0.3m)).OrThrow().ToTable().ToString());
}
