namespace Ida;

/// <summary>An entry of the animals' transfer matrix, as a polynomial in x and w.</summary>
/// <param name="Terms">Its terms, by increasing powers. Zero has none.</param>
public sealed record Polynomial(Arr<Monomial> Terms)
{
    /// <summary>The value at (x, w).</summary>
    public Real At(Real x, Real w) =>
        Terms.Fold(Real.Zero, (sum, term) => sum + term.Coefficient * Real.Pow(x, term.Sites) * Real.Pow(w, term.Pairs));

    /// <summary>The form that computer algebra systems read: 2*x*w + x^2*w^3.</summary>
    public override string ToString() => Terms.IsEmpty ? "0" : string.Join(" + ", Terms);
}

/// <summary>The term coefficient · x^sites · w^pairs.</summary>
/// <param name="Coefficient">The number of rows with this weight.</param>
/// <param name="Sites">The power of x.</param>
/// <param name="Pairs">The power of w.</param>
public readonly record struct Monomial(int Coefficient, int Sites, int Pairs)
{
    /// <summary>For example 2*x*w^3.</summary>
    public override string ToString() =>
        (Coefficient == 1 ? "" : $"{Coefficient}*") + Power("x", Sites) + (Pairs == 0 ? "" : "*" + Power("w", Pairs));

    private static string Power(string variable, int exponent) => exponent == 1 ? variable : $"{variable}^{exponent}";
}
