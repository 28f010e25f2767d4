namespace Ida;

/// <summary>A way to extrapolate a sequence s(n) to its limit L. All share one way to find the error.</summary>
public sealed record Extrapolator
{
    private Extrapolator(string name) => Name = name;

    /// <summary>The recommended estimate: all methods together, each weighted by how steady its table is.</summary>
    public static Extrapolator Best { get; } = new("best");

    /// <summary>Bulirsch–Stoer: a rational function of n^−ω, at the ω that makes its table steadiest.</summary>
    public static Extrapolator Bst { get; } = new("bst");

    /// <summary>Sequential fits of L + A n^−ω₁ + B n^−ω₂ + …, with one to four free powers.</summary>
    public static Extrapolator Fit { get; } = new("fit");

    /// <summary>The three-parameter sequential fit L + A n^−ω, through each three consecutive terms.</summary>
    public static Extrapolator Fit3 { get; } = new("fit3");

    /// <summary>The five-parameter sequential fit L + A n^−ω₁ + B n^−ω₂, through each five consecutive terms.</summary>
    public static Extrapolator Fit5 { get; } = new("fit5");

    /// <summary>The sequential fit L + A (n + shift)^−ω, through each four consecutive terms.</summary>
    public static Extrapolator Shifted { get; } = new("shifted");

    /// <summary>L + Σ A e^−Kn. With evenly spaced sizes the corrections may alternate or oscillate.</summary>
    public static Extrapolator Exponential { get; } = new("exponential");

    /// <summary>A rational function of ln n, for corrections such as 1/ln n.</summary>
    public static Extrapolator Logarithmic { get; } = new("logarithmic");

    /// <summary>The Levin–Sidi transformation: several unknown powers or exponentials, each times a series in 1/n.</summary>
    public static Extrapolator Levin { get; } = new("levin");

    /// <summary>
    /// One weighted fit of many powers to all the terms, with priors on their size. It suits few digits and noise.
    /// </summary>
    public static Extrapolator LeastSquares { get; } = new("least-squares");

    /// <summary>Every method that has a name, with <see cref="Best"/> last.</summary>
    public static Arr<Extrapolator> All { get; } =
        new([Bst, Fit, Fit3, Fit5, Shifted, Exponential, Logarithmic, Levin, LeastSquares, Best]);

    /// <summary>The name that estimates and tables carry.</summary>
    public string Name { get; }

    internal Option<Real> Omega { get; private init; }

    internal (int Terms, Func<Arr<Term>, Real> Limit)? Formula { get; private init; }

    /// <summary>Bulirsch–Stoer at a fixed ω, which must be positive.</summary>
    public static Extrapolator BstAt(Real omega) => Bst with { Omega = omega };

    /// <summary>
    /// A method of one's own: a formula that reads a limit from so many consecutive terms, and gives NaN where it cannot.
    /// Ida slides it along the sequence, and finds its error as for any other method.
    /// </summary>
    public static Extrapolator Custom(string name, int terms, Func<Arr<Term>, Real> limit) =>
        new(name) { Formula = (terms, limit) };

    /// <summary>The method of that name, in any letter case.</summary>
    public static Fin<Extrapolator> Parse(string name) =>
        All.Find(method => method.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)).Match(
            Fin<Extrapolator>.Succ,
            () => new BadInput($"'{name}' is not a method of extrapolation. Choose from {string.Join(", ", All)}."));

    /// <summary>The name, with ω if that is fixed.</summary>
    public override string ToString() => Omega.Match(omega => $"{Name} (ω = {omega:G6})", () => Name);
}
