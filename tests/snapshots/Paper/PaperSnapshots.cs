namespace Ida.Snapshots;

public class PaperSnapshots
{
    /// <summary>The summary of the whole paper, and every claim that is not an entry of a table.</summary>
    [Fact]
    public Task Verdicts()
    {
        var paper = Paper.Reproduce().OrThrow();
        var claims = paper.ToTable().Only("width", "source", "quantity", "published", "value", "verdict");
        var limits = new Table(
            claims.Columns.Skip(1).Select(column => column.Name),
            claims.Rows.Where(row => row[0] == Cell.Empty).Select(row => row.AsEnumerable().Skip(1)));
        return Verify($"{paper.Summary()}\n\n{limits}");
    }
}
