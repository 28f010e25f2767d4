namespace Ida;

/// <summary>
/// T(C → C′) = Π_i f(C_i + C_{i+1}, C′_i), the weight of row C′ after row C. It is a value that can be applied to a vector;
/// its entries are never stored.
/// </summary>
public sealed record TransferMatrix
{
    internal TransferMatrix(StateSpace states, Rule rule) => (States, Rule) = (states, rule);

    /// <summary>The states that it acts on.</summary>
    public StateSpace States { get; }

    /// <summary>The factors f.</summary>
    public Rule Rule { get; }
}
