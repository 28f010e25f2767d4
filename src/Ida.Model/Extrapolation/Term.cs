namespace Ida;

/// <summary>One term of a finite-size sequence.</summary>
/// <param name="Size">The size n, which grows towards the limit. It must be positive, and need not be an integer.</param>
/// <param name="Value">The value at that size, with its rounding or statistical error.</param>
public sealed record Term(Real Size, Uncertain Value)
{
    /// <summary>A term without a stated error. A sequence of doubles is taken to carry a double's rounding.</summary>
    public Term(Real size, Real value) : this(size, new Uncertain(value, 0))
    {
    }

    /// <summary>As in "12: 0.820041906(1)".</summary>
    public override string ToString() => $"{Size}: {Value}";
}
