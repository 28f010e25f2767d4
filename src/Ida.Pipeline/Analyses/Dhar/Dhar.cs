namespace Ida;

/// <summary>
/// Dhar's mapping between interacting animals and directed percolation. Each site has two successors, so multiplying f(k, ·)
/// by a^k and each occupied site by a⁻² is a similarity of the transfer matrix. With a = 1/(1 − p₁) it turns the
/// Domany–Kinzel automaton into animals, which therefore have the same eigenvalues on every strip.
/// </summary>
public static class Dhar
{
    // Weights that went through doubles still count as lying on the mapped surface.
    private const double SurfaceTolerance = 1e-13;

    /// <summary>
    /// Dhar's line x_D = (w − 2)/(w(w − 1)²). It is the critical line above the collapse point; below it, this is the
    /// analytic continuation, which is negative under w = 2 and has poles at w = 0 and 1.
    /// </summary>
    public static Real Line(Real w) => (w - 2) / (w * (w - 1) * (w - 1));

    /// <summary>p = (w − 2)/(w − 1): the bond percolation that animals on Dhar's line are. It needs w ≥ 2.</summary>
    public static Fin<Real> BondProbability(Real w) => w >= 2 && Real.IsFinite(w)
        ? (w - 2) / (w - 1)
        : new BadInput($"Animals are bond percolation clusters only at a finite w of 2 or more, not at w = {w:G16}.");

    /// <summary>w = (2 − p)/(1 − p): the inverse of <see cref="BondProbability"/>. It needs 0 ≤ p &lt; 1.</summary>
    public static Fin<Real> Interaction(Real p) => p >= 0 && p < 1
        ? (2 - p) / (1 - p)
        : new BadInput($"The bond probability must be at least 0 and below 1, not {p:G16}.");

    /// <summary>x = p₁²(1 − p₂)/p₂, w = p₂(1 − p₁)/(p₁(1 − p₂)) and u = (1 − p₂)/(1 − p₁)².</summary>
    public static Fin<AnimalWeights> ToAnimals(Real p1, Real p2)
    {
        if (!(p1 > 0 && p1 < 1 && p2 > 0 && p2 < 1))
            return new BadInput($"To map to animals, p1 and p2 must lie strictly between 0 and 1, not at ({p1:G16}, {p2:G16}).");
        var (q1, q2) = (1 - p1, 1 - p2);
        var weights = new AnimalWeights(X: p1 * p1 * q2 / p2, W: p2 * q1 / (p1 * q2), U: q2 / (q1 * q1));
        return ArePositive(weights.X, weights.W, weights.U)
            ? weights
            : new BadInput($"The weights of the automaton ({p1:G16}, {p2:G16}) are out of range. Move it away from 0 and 1.");
    }

    /// <summary>
    /// The inverse of <see cref="ToAnimals"/>: p₂ = xw²u, 1 − p₁ = xw + (1 − p₂)/u. Two probabilities fill only a surface among
    /// three weights, u(1 − p₁)² + p₂ = 1, which is Dhar's line at u = 1. Off it by more than 1e-13 p₂ there is no automaton.
    /// </summary>
    public static Fin<Automaton> ToAutomaton(Real x, Real w, Real u)
    {
        if (!ArePositive(x, w, u))
            return new BadInput($"The weights must be positive and finite, not x = {x:G16}, w = {w:G16}, u = {u:G16}.");
        var p2 = x * w * w * u;
        var q1 = x * w + (1 - p2) / u;
        var p1 = 1 - q1;
        return p1 > 0 && p1 < 1 && p2 < 1 && Real.Abs(u * q1 * q1 + p2 - 1) <= SurfaceTolerance * p2
            ? new Automaton(p1, p2)
            : new NoSolution($"Animals at x = {x:G16}, w = {w:G16}, u = {u:G16} are no Domany–Kinzel automaton. That needs "
                + "xw = p1(1 − p1), xw²u = p2 and u(1 − p1)² = 1 − p2; at u = 1, take w above 2 and x = (w − 2)/(w(w − 1)²).");
    }

    private static bool ArePositive(params Real[] weights) => weights.All(weight => weight > 0 && Real.IsFinite(weight));
}
