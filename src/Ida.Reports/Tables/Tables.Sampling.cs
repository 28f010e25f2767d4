namespace Ida;

public static partial class Tables
{
    /// <summary>Columns row (from 1, the roots), pattern (# for an occupied site, site 0 first), sites and pairs.</summary>
    public static Table ToTable(this StripAnimal animal) => animal.Rows.AsEnumerable().Index().ToTable(
        ("row", row => row.Index + 1),
        ("pattern", row => row.Item.ToString()),
        ("sites", row => row.Item.Sites),
        ("pairs", row => row.Item.Pairs));
}
