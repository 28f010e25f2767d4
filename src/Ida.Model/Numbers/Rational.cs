using System.Numerics;

namespace Ida;

/// <summary>An exact fraction with a positive denominator: the bridge between decimal text and binary numbers.</summary>
internal readonly record struct Rational(BigInteger Numerator, BigInteger Denominator)
{
    public static Rational Of(double value)
    {
        if (value == 0)
            return new(0, 1);
        var exponent = Math.ILogB(value) - 52;
        return new Rational(new BigInteger(Math.ScaleB(value, -exponent)), 1).Times(2, exponent);
    }

    public static Rational Of(Real value) => Of(value.High) + Of(value.Low);

    public static Rational operator +(Rational a, Rational b) =>
        new(a.Numerator * b.Denominator + b.Numerator * a.Denominator, a.Denominator * b.Denominator);

    /// <summary>This × radix^exponent.</summary>
    public Rational Times(int radix, int exponent) => exponent >= 0
        ? this with { Numerator = Numerator * BigInteger.Pow(radix, exponent) }
        : this with { Denominator = Denominator * BigInteger.Pow(radix, -exponent) };

    /// <summary>The nearest integer, halves going away from zero.</summary>
    public BigInteger Round() => (2 * Numerator + Numerator.Sign * Denominator) / (2 * Denominator);

    public Real ToReal()
    {
        var high = ToDouble();
        return double.IsFinite(high) ? Real.FromParts(high, (this + Of(-high)).ToDouble()) : high;
    }

    private double ToDouble()
    {
        var shift = 61 - (int)(Numerator.GetBitLength() - Denominator.GetBitLength());
        return Math.ScaleB((long)Times(2, shift).Round(), -shift);
    }
}
