namespace Ida;

/// <summary>The cases that --w and --u ask for.</summary>
internal static class AnimalCases
{
    /// <summary>Every pair (w, u). There is a column for u if it was given, and for w if it varies or is always shown.</summary>
    public static Fin<Case<(Real W, Real U)>[]> Of(Request request, bool alwaysShowW = false, bool zeroAllowed = false) =>
        from ws in request.Weights(Flags.W, zeroAllowed)
        from us in request.Weights(Flags.U, zeroAllowed)
        from few in Few((long)ws.Count * us.Count)
        select ws.AsEnumerable().SelectMany(_ => us.AsEnumerable(), (w, u) => new Case<(Real W, Real U)>((w, u), [
            .. Label("w", w, alwaysShowW || ws.Count > 1),
            .. Label("u", u, request.Has(Flags.U))])).ToArray();

    /// <summary>", w = 2", for a title, unless w has a column.</summary>
    public static string InTitle(Case<(Real W, Real U)>[] cases) =>
        cases[0].Labels.Any(label => label.Name == "w") ? "" : $", w = {cases[0].Model.W:G12}";

    /// <summary>The (x, w) plane at one second-neighbour weight.</summary>
    public static TwoParameterFamily Plane(Real u) => new((x, w) => Animals.Rule(x, w, u));

    public static Fin<long> Few(long cases) => cases <= NumberList.MostValues
        ? cases
        : new BadInput($"These weights make {cases} combinations. Split the sweep into runs of at most {NumberList.MostValues}.");

    private static (string, Cell)[] Label(string name, Real value, bool shown) => shown ? [(name, value)] : [];
}
