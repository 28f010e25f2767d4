using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;

namespace Ida;

public readonly partial struct Real
{
    // Far past anything that a double-double can hold, and small enough that no text takes long to read.
    private const int LongestText = 2000;
    private const int LargestExponent = 5000;

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>Reads <c>0.3</c>, <c>1e-4</c> or <c>3/196</c> to full precision, in any locale.</summary>
    /// <exception cref="FormatException">
    /// The text is not such a number. <see cref="TryParse(string, out Real)"/> does not throw.
    /// </exception>
    public static Real Parse(string text) => TryParse(text, out var value)
        ? value
        : throw new FormatException($"'{text}' is not a number in range, such as 0.3, 1e-4 or 3/196.");

    /// <summary>As <see cref="Parse(string)"/>. False also for a number that would overflow, or underflow to zero.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out Real value)
    {
        value = 0;
        if (text is null || text.Length > LongestText || text.Contains('\0'))
            return false;
        var parts = text.Split('/', StringSplitOptions.TrimEntries);
        if (parts.Length > 2 || ReadDecimal(parts[0]) is not { } top)
            return false;
        if (ReadDecimal(parts.Length == 2 ? parts[1] : "1") is not { Numerator.Sign: > 0 } bottom)
            return false;
        var ratio = new Rational(top.Numerator * bottom.Denominator, top.Denominator * bottom.Numerator).ToReal();
        value = IsFinite(ratio) ? ratio : 0;
        return value != 0 || top.Numerator.IsZero;
    }

    /// <summary>The fraction numerator/denominator to 32 digits, however large the two integers are.</summary>
    public static Real FromRatio(BigInteger numerator, BigInteger denominator) => denominator.IsZero
        ? double.NaN
        : new Rational(numerator * denominator.Sign, BigInteger.Abs(denominator)).ToReal();

    private static Rational? ReadDecimal(string text)
    {
        var parts = text.Split('e', 'E');
        var exponent = 0;
        if (parts.Length > 2
            || (parts.Length == 2 && !int.TryParse(parts[1], NumberStyles.AllowLeadingSign, Invariant, out exponent)))
            return null;
        var unsigned = parts[0].StartsWith('-') || parts[0].StartsWith('+') ? parts[0][1..] : parts[0];
        var point = unsigned.IndexOf('.');
        var digits = point < 0 ? unsigned : unsigned.Remove(point, 1);
        if (digits.Length == 0 || !digits.All(char.IsAsciiDigit) || Math.Abs((long)exponent) > LargestExponent)
            return null;
        var integer = BigInteger.Parse(digits, Invariant) * (text.StartsWith('-') ? -1 : 1);
        return new Rational(integer, 1).Times(10, exponent - (point < 0 ? 0 : digits.Length - point));
    }
}
