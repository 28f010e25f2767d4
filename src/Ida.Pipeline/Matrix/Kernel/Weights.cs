namespace Ida;

/// <summary>Which of the two products: (Tv)(C) = Σ T(C → C′) v(C′), or (vT)(C′) = Σ v(C) T(C → C′).</summary>
internal enum Side
{
    Right,
    Left,
}

/// <summary>A product of the rule's factors, and how many of them are f(2, occupied).</summary>
internal readonly record struct Weight(Real Value, int Marks)
{
    public static Weight operator *(Weight a, Weight b) => new(a.Value * b.Value, a.Marks + b.Marks);
}

/// <summary>
/// All the physics of the kernel: which factor f goes with which site. The output row is fixed, and the sites of the input row
/// are summed out from the highest, n − 1, down. Vectors do not change when a row is rotated, so the two sides may number
/// a site's predecessors differently, each as suits it.
/// </summary>
internal sealed class Weights
{
    /// <summary>The last five sites are summed out at once, as a dot product with a leaf of 32 tabulated weights.</summary>
    public const int LeafSites = 5;
    public const int LeafLength = 1 << LeafSites;

    /// <summary>The lanes of the widest pack. A step's weight is tabulated for each, since it may depend on input site 0.</summary>
    public const int StepLength = 8;

    private readonly int n;
    private readonly Rule rule;

    public Weights(int width, Rule rule, Side side)
    {
        (n, this.rule, Side) = (width, rule, side);
        Steps = new Weight[2 * 4 * 4 * StepLength];
        for (var index = 0; n > LeafSites && index < Steps.Length; index++)
            Steps[index] = Step(first: index >> 7 == 0, output: (ulong)index >> 5 & 3, input: (ulong)index >> 3 & 3, (ulong)index & 1);
        Leaves = new Weight[2 * LeafLength * LeafLength];
        for (var index = 0UL; index < (ulong)Leaves.Length; index++)
            Leaves[index] = Leaf(output: (index >> LeafSites & 31) | index >> 2 * LeafSites << (n - 1), input: index & 31);
    }

    public Side Side { get; }

    /// <summary>By [first step or a later one][output sites i, i − 1][input sites i, i − 1][lane].</summary>
    public Weight[] Steps { get; }

    /// <summary>By [output site n − 1][output sites 4…0][input sites 4…0].</summary>
    public Weight[] Leaves { get; }

    // What must be applied when input site i is summed out: every factor not yet applied that involves it.
    // On the left, the first step also takes the factor that closes the ring. Site 0 is still there for it, as the lowest bit.
    private Weight Step(bool first, ulong output, ulong input, ulong siteZero)
    {
        var i = first ? n - 1 : n - 2;
        (output, input) = (output << (i - 1), input << (i - 1) | siteZero);
        return Side == Side.Right ? Factor(i, output, input)
            : first ? Factor(i - 1, output, input) * Factor(i, output, input)
            : Factor(i - 1, output, input);
    }

    // The factors that the steps left over. A strip of five sites or fewer has no steps.
    private Weight Leaf(ulong output, ulong input)
    {
        var sites = n <= LeafSites ? n : Side == Side.Right ? LeafSites : LeafSites - 1;
        var product = new Weight(output <= Rows.Full(n) && input <= Rows.Full(n) ? 1 : 0, 0);
        for (var i = 0; i < sites && product.Value != 0; i++)
            product *= Factor(i, output, input);
        return product;
    }

    // The factor f(k, occupied?) of site i of the later row, which is the input on the right and the output on the left.
    private Weight Factor(int i, ulong output, ulong input)
    {
        var (k, occupied) = Side == Side.Right
            ? (Rows.Site(output, i) + Rows.Site(output, i == 0 ? n - 1 : i - 1), Rows.Site(input, i) == 1)
            : (Rows.Site(input, i) + Rows.Site(input, i == n - 1 ? 0 : i + 1), Rows.Site(output, i) == 1);
        return new(rule.Factor(k, occupied), k == 2 && occupied ? 1 : 0);
    }
}
