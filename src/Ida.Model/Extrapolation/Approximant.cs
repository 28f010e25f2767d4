namespace Ida;

/// <summary>One entry of a method's table: the limit that it reads from one window of consecutive terms.</summary>
/// <param name="Method">The name of the method.</param>
/// <param name="Order">The column of the table. Higher orders remove more corrections, and take more terms.</param>
/// <param name="FirstSize">The smallest size in the window.</param>
/// <param name="LastSize">The largest.</param>
/// <param name="Limit">The value. Its error is only the terms' own, as the method amplifies it.</param>
public sealed record Approximant(string Method, int Order, Real FirstSize, Real LastSize, Uncertain Limit)
{
    /// <summary>
    /// The exponents ω of the corrections (n + shift)^−ω, or the rates K of e^−Kn, slowest first; for BST, its ω.
    /// </summary>
    public Arr<double> Exponents { get; init; } = Arr<double>.Empty;

    /// <summary>The factor before each correction, where the method is a fit.</summary>
    public Arr<double> Amplitudes { get; init; } = Arr<double>.Empty;

    /// <summary>What was added to the sizes.</summary>
    public double Shift { get; init; }
}
