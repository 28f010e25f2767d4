namespace Ida;

/// <summary>One choice of --w and --u.</summary>
internal sealed record Interactions(Real W, Real U)
{
    public Family Family => Animals.At(W, U);

    /// <summary>The (x, w) plane at this u.</summary>
    public TwoParameterFamily Plane => new((x, w) => Animals.Rule(x, w, U));

    /// <summary>Every pair (w, u). There is a column for u if it was given, and for w if it varies or is always shown.</summary>
    public static Fin<Case<Interactions>[]> Cases(Request request, bool alwaysShowW = false, bool zeroAllowed = false) =>
        from ws in request.Weights(Flags.W, zeroAllowed)
        from us in request.Weights(Flags.U, zeroAllowed)
        from few in NumberList.Combinations(ws.Count, us.Count)
        select ws.AsEnumerable().SelectMany(_ => us.AsEnumerable(), (w, u) => new Case<Interactions>(new(w, u), [
            .. Label("w", w, alwaysShowW || ws.Count > 1),
            .. Label("u", u, request.Has(Flags.U))])).ToArray();

    /// <summary>The title, with w unless that has a column.</summary>
    public static string Title(string title, Case<Interactions>[] cases) =>
        cases[0].Labels.Any(label => label.Name == "w") ? title : $"{title}, w = {cases[0].Model.W:G12}";

    private static (string, Cell)[] Label(string name, Real value, bool shown) => shown ? [(name, value)] : [];
}
