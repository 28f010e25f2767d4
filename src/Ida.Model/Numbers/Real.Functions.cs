namespace Ida;

public readonly partial struct Real
{
    // The spacing of double-doubles near 1, and the point at which a series is cut off.
    internal const double Roundoff = 1.0 / (1L << 52) / (1L << 52);
    private const double Negligible = Roundoff / 16;

    /// <summary>π.</summary>
    public static Real Pi => new(3.141592653589793, 1.2246467991473532e-16);

    private static Real Log2 => new(0.6931471805599453, 2.3190468138462996e-17);

    /// <summary>|value|.</summary>
    public static Real Abs(Real value) => value.High < 0 ? -value : value;

    /// <summary>The larger of two numbers, or NaN if either is.</summary>
    public static Real Max(Real x, Real y) => x > y || IsNaN(x) ? x : y;

    /// <summary>The smaller of two numbers, or NaN if either is.</summary>
    public static Real Min(Real x, Real y) => x < y || IsNaN(x) ? x : y;

    /// <summary>The largest integer not above the value.</summary>
    public static Real Floor(Real value) =>
        double.IsInteger(value.High) ? FromParts(value.High, Math.Floor(value.Low)) : Math.Floor(value.High);

    /// <summary>value × 2^exponent, exactly.</summary>
    public static Real ScaleB(Real value, int exponent)
    {
        var high = Math.ScaleB(value.High, exponent);
        return double.IsFinite(high) ? FromParts(high, Math.ScaleB(value.Low, exponent)) : high;
    }

    /// <summary>The square root: one Newton step from that of a double.</summary>
    public static Real Sqrt(Real value)
    {
        Real root = Math.Sqrt(value.High);
        return root == 0 || !IsFinite(root) ? root : root + (value - root * root) / (2 * root);
    }

    /// <summary>e^value = 2^k e^r, with |r| ≤ ½ ln 2 and e^r from its Taylor series.</summary>
    public static Real Exp(Real value)
    {
        if (!(Math.Abs(value.High) < 750))
            return Math.Exp(value.High);
        var k = (int)Math.Round(value.High / Log2.High);
        var r = value - k * Log2;
        Real sum = 0, term = r;
        for (var j = 2; Math.Abs(term.High) > Negligible; j++)
            (sum, term) = (sum + term, term * r / j);
        return ScaleB(1 + sum, k);
    }

    /// <summary>
    /// ln value = k ln 2 + 2 artanh((m − 1)/(m + 1)), where value = 2^k m and m is near 1.
    /// The series keeps its relative accuracy as the value nears 1, where a correlation length needs it.
    /// </summary>
    public static Real Log(Real value)
    {
        if (!(value.High > 0 && IsFinite(value)))
            return Math.Log(value.High);
        var k = Math.ILogB(value.High);
        if (Math.ScaleB(value.High, -k) > 1.414)
            k++;
        var m = ScaleB(value, -k);
        var s = (m - 1) / (m + 1);
        Real sum = 0, power = s, square = s * s;
        for (var j = 1; Math.Abs(power.High) > Negligible * Math.Abs(s.High); j += 2)
            (sum, power) = (sum + power / j, power * square);
        return k * Log2 + 2 * sum;
    }

    /// <summary>The cosine, from its Taylor series after reduction to [−π, π].</summary>
    public static Real Cos(Real angle)
    {
        if (!(Math.Abs(angle.High) < 1e30))
            return double.NaN;
        var r = angle - 2 * Pi * Floor(angle / (2 * Pi) + 0.5);
        Real sum = 0, term = 1;
        for (var j = 2; Math.Abs(term.High) > Negligible; j += 2)
            (sum, term) = (sum + term, -term * r * r / (j * (j - 1)));
        return sum;
    }

    /// <summary>An integer power, by repeated squaring.</summary>
    public static Real Pow(Real value, int exponent)
    {
        Real result = 1;
        for (var rest = Math.Abs((long)exponent); rest > 0; rest /= 2, value *= value)
            result = rest % 2 == 1 ? result * value : result;
        return exponent < 0 ? 1 / result : result;
    }

    /// <summary>value^exponent = exp(exponent · ln value), for a value that is not negative.</summary>
    public static Real Pow(Real value, Real exponent) => exponent == 0 ? 1 : Exp(exponent * Log(value));
}
