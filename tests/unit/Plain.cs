using CsCheck;

namespace Ida.Tests;

/// <summary>The model straight from its definition, on all 2ⁿ rows, sharing no code with the pipeline.</summary>
internal static class Plain
{
    /// <summary>Factors from 1/20 to 20, each now and then zero.</summary>
    public static Gen<Rule> Rules { get; } = Gen.Frequency(
        (6, Gen.Double[-3, 3].Select(log => Real.Exp(log))), (1, Gen.Const(Real.Zero)))
        .Array[4].Select(f => new Rule(f[0], f[1], f[2], f[3]));

    public static ulong Representative(ulong row, int n)
    {
        var sites = Convert.ToString((long)row, 2).PadLeft(n, '0');
        return new[] { sites, string.Concat(sites.Reverse()) }
            .SelectMany(text => Enumerable.Range(0, n).Select(turn => Convert.ToUInt64(text[turn..] + text[..turn], 2)))
            .Min();
    }

    /// <summary>T(row → next), and the number of occupied sites with two predecessors in that step.</summary>
    public static (Real Weight, int Loops) Step(Rule rule, ulong row, ulong next, int n)
    {
        var (weight, loops) = (Real.One, 0);
        for (var i = 0; i < n && weight != 0; i++)
        {
            var (k, occupied) = ((int)((row >> i & 1) + (row >> (i + 1) % n & 1)), (next >> i & 1) == 1);
            weight *= k == 0 ? (occupied ? 0 : 1)
                : k == 1 ? (occupied ? rule.Occupied1 : rule.Empty1)
                : occupied ? rule.Occupied2 : rule.Empty2;
            loops += k == 2 && occupied ? 1 : 0;
        }
        return (weight, loops);
    }

    /// <summary>One entry of Tv or vT for a vector on all rows, and the same with each term times its loops.</summary>
    public static (Real Value, Real Marked) Product(Rule rule, Side side, ulong row, Real[] onRows, int n)
    {
        Real value = 0, marked = 0;
        for (var other = 1UL; other < 1UL << n; other++)
        {
            var (weight, loops) = side == Side.Right ? Step(rule, row, other, n) : Step(rule, other, row, n);
            if (weight != 0)
                (value, marked) = (value + weight * onRows[other], marked + loops * weight * onRows[other]);
        }
        return (value, marked);
    }

    public static Real[] OnRows(StateSpace states, Real[] vector)
    {
        var index = states.All.Index().ToDictionary(state => state.Item.Pattern, state => state.Index);
        return [0, .. Enumerable.Range(1, (1 << states.Width) - 1).Select(
            row => vector[index[Representative((ulong)row, states.Width)]])];
    }
}
