using System.Globalization;
using System.Numerics;

namespace Ida;

/// <summary>
/// A number with its absolute error. Arithmetic carries the error to first order and adds contributions linearly,
/// which assumes nothing about how they are correlated.
/// </summary>
/// <param name="Value">The best value.</param>
/// <param name="Error">How far the truth may lie from it; zero for an exact number.</param>
public readonly record struct Uncertain(Real Value, double Error)
{
    /// <summary>An exact number.</summary>
    public static implicit operator Uncertain(Real value) => new(value, 0);

    /// <summary>An exact number.</summary>
    public static implicit operator Uncertain(int value) => new(value, 0);

    /// <summary>The nearest double, for plotting.</summary>
    public static explicit operator double(Uncertain number) => number.Value.High;

    private double Size => Math.Abs(Value.High);

    /// <summary>δ(a + b) = δa + δb.</summary>
    public static Uncertain operator +(Uncertain a, Uncertain b) => Rounded(a.Value + b.Value, a.Error + b.Error);

    /// <summary>δ(a − b) = δa + δb.</summary>
    public static Uncertain operator -(Uncertain a, Uncertain b) => a + -b;

    /// <summary>δ(−a) = δa.</summary>
    public static Uncertain operator -(Uncertain a) => new(-a.Value, a.Error);

    /// <summary>δ(ab) = |b| δa + |a| δb, and δa δb if both are zero.</summary>
    public static Uncertain operator *(Uncertain a, Uncertain b) =>
        Rounded(a.Value * b.Value, a.Value == 0 && b.Value == 0 ? a.Error * b.Error : b.Size * a.Error + a.Size * b.Error);

    /// <summary>δ(a/b) = (δa + |a/b| δb)/|b|.</summary>
    public static Uncertain operator /(Uncertain a, Uncertain b) =>
        Rounded(a.Value / b.Value, (a.Error + a.Size / b.Size * b.Error) / b.Size);

    /// <summary>δ ln a = δa/a.</summary>
    public static Uncertain Log(Uncertain a) => Rounded(Real.Log(a.Value), a.Error / a.Size);

    /// <summary>δ e^a = e^a δa.</summary>
    public static Uncertain Exp(Uncertain a)
    {
        var value = Real.Exp(a.Value);
        return Rounded(value, value.High * (a.Error + a.Size * Real.Roundoff));
    }

    /// <summary>δ√a = δa/(2√a), and √δa at zero.</summary>
    public static Uncertain Sqrt(Uncertain a) =>
        Rounded(Real.Sqrt(a.Value), a.Value == 0 ? Math.Sqrt(a.Error) : a.Error / (2 * Math.Sqrt(a.Size)));

    /// <summary>The value with the error of its last digit in brackets, as in 0.81734(2). The error is rounded up.</summary>
    public override string ToString()
    {
        if (!HasDigits)
            return Error == 0 ? Value.ToString() : $"{Value} ± {(Real)Error:G2}";
        var place = ErrorPlace;
        // The allowance keeps an error of 2e-5, which is a little more than that in binary, from printing as 3.
        var units = (int)Math.Ceiling(Rational.Of(Error).Times(10, -place).ToReal().High - 1e-9);
        return units >= 10 ? Written(place + 1, "(1)") : Written(place, $"({units.ToString(CultureInfo.InvariantCulture)})");
    }

    /// <summary>The value alone, with every meaningful digit: the last is the one that the error touches.</summary>
    public string ToDigits() => HasDigits ? Written(ErrorPlace, "") : Value.ToString();

    private bool HasDigits => Error > 0 && double.IsFinite(Error) && Real.IsFinite(Value);

    // The power of ten of the error's first digit.
    private int ErrorPlace => ((Real)Error).Significant(9).Exponent;

    private string Written(int place, string bracket)
    {
        var digits = Rational.Of(Value).Times(10, -place).Round();
        var decimals = BigInteger.Abs(digits).ToString(CultureInfo.InvariantCulture).Length - 1;
        var exponent = place + decimals;
        return place <= 0 && exponent >= -5
            ? Real.WithPoint(digits, -place) + bracket
            : Real.WithPoint(digits, decimals) + bracket + "e" + exponent.ToString(CultureInfo.InvariantCulture);
    }

    private static Uncertain Rounded(Real value, double error) => new(value, error + Math.Abs(value.High) * Real.Roundoff);
}
