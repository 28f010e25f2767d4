using System.Numerics;

namespace Ida.Tests;

/// <summary>A number with 1,200 binary places, which holds any Real exactly. It shares no code with <see cref="Real"/>.</summary>
internal readonly record struct Precise(BigInteger Units)
{
    private const int Places = 1200;

    public static Precise Pi { get; } = 16 * ArcCot(5) - 4 * ArcCot(239);

    public static implicit operator Precise(int value) => new((BigInteger)value << Places);

    public static Precise operator +(Precise a, Precise b) => new(a.Units + b.Units);

    public static Precise operator -(Precise a, Precise b) => new(a.Units - b.Units);

    public static Precise operator *(Precise a, Precise b) => new(a.Units * b.Units >> Places);

    public static Precise operator /(Precise a, Precise b) => new((a.Units << Places) / b.Units);

    public static Precise Of(Real value) => Of(value.High) + Of(value.Low);

    public static Precise Exp(Precise x) => x.Units < 0 ? 1 / Exp(0 - x) : Series(1, (term, k) => new((term * x).Units / k));

    public static Precise Cos(Precise x) => Series(1, (term, k) => new((term * x * x).Units / (2 * k * (1 - 2 * k))));

    /// <summary>|other/this − 1|, in units of the spacing of double-doubles.</summary>
    public double RoundoffsFrom(Precise other) =>
        this == other ? 0 : (double)BigInteger.Abs(((other.Units - Units) << 114) / Units) / 1024;

    private static Precise Of(double value) =>
        value == 0 ? 0
            : new Precise(new BigInteger(Math.ScaleB(value, 52 - Math.ILogB(value))) << (Places + Math.ILogB(value) - 52));

    private static Precise ArcCot(int n) =>
        Series((Precise)1 / n, (term, k) => new(term.Units * (1 - 2 * k) / ((2 * k + 1) * n * n)));

    private static Precise Series(Precise term, Func<Precise, int, Precise> next)
    {
        var sum = term;
        for (var k = 1; term.Units.GetBitLength() > Places - 200; k++)
            sum += term = next(term, k);
        return sum;
    }
}
