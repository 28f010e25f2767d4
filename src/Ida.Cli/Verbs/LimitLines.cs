namespace Ida;

/// <summary>The lines that end a sequence in text form.</summary>
internal static class LimitLines
{
    private const int NameWidth = 15;
    private const int ValueWidth = 22;

    /// <summary>The limit of each named column as the width grows.</summary>
    public static IEnumerable<string> Of(Table rows, params string[] columns) =>
        Beside(rows, [.. columns.Select(name => (name, ""))]);

    /// <summary>The same, each with a remark such as a published value.</summary>
    public static IEnumerable<string> Beside(Table rows, params (string Column, string Remark)[] columns)
    {
        var limits = columns.Select(each => (each.Column, each.Remark, Estimate: Limit(rows, each.Column))).ToArray();
        return limits.All(limit => limit.Estimate.Exists(estimate => estimate.Status == EstimateStatus.TooShort))
            ? [limits[0].Estimate.OrThrow().Reason]
            : limits.Select(limit => Line(
                limit.Column, limit.Estimate.Match(found => found.ToString(), failure => failure.Message), limit.Remark));
    }

    public static string Line(string name, string value, string remark = "") =>
        $"{name,-NameWidth}{value,-ValueWidth} {remark}".TrimEnd();

    private static Fin<Estimate> Limit(Table rows, string column) => (
        from row in rows["width"].Zip(rows[column], (width, value) => (Width: width, Value: value as Cell.Measured))
        where row.Value is not null
        select new Term((int)((Cell.Whole)row.Width).Value, row.Value.Value)).Extrapolate();
}
