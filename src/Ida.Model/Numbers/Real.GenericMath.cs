using System.Globalization;
using System.Numerics;

namespace Ida;

// What .NET's generic math asks of a number type. There is no numerical method in this file.
public readonly partial struct Real : INumber<Real>
{
    /// <inheritdoc/>
    public static Real Zero => 0;

    /// <inheritdoc/>
    public static Real One => 1;

    static int INumberBase<Real>.Radix => 2;
    static Real IAdditiveIdentity<Real, Real>.AdditiveIdentity => 0;
    static Real IMultiplicativeIdentity<Real, Real>.MultiplicativeIdentity => 1;

    /// <inheritdoc/>
    public static Real operator +(Real value) => value;

    /// <inheritdoc/>
    public static Real operator ++(Real value) => value + 1;

    /// <inheritdoc/>
    public static Real operator --(Real value) => value - 1;

    /// <inheritdoc/>
    public static Real operator %(Real left, Real right) =>
        Abs(left) < Abs(right) ? left : (left < 0 ? -1 : 1) * (Abs(left) - Abs(right) * Floor(Abs(left / right)));

    /// <inheritdoc/>
    public static bool IsFinite(Real value) => double.IsFinite(value.High);

    /// <inheritdoc/>
    public static bool IsNaN(Real value) => double.IsNaN(value.High);

    /// <inheritdoc/>
    public static bool IsInteger(Real value) => double.IsInteger(value.High) && double.IsInteger(value.Low);

    /// <inheritdoc/>
    public bool Equals(Real other) => High.Equals(other.High) && Low.Equals(other.Low);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Real other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(High, Low);

    /// <inheritdoc/>
    public int CompareTo(Real other) => High.Equals(other.High) ? Low.CompareTo(other.Low) : High.CompareTo(other.High);

    int IComparable.CompareTo(object? obj) => obj is null ? 1 : CompareTo((Real)obj);

    static bool INumberBase<Real>.IsCanonical(Real value) => true;
    static bool INumberBase<Real>.IsComplexNumber(Real value) => false;
    static bool INumberBase<Real>.IsImaginaryNumber(Real value) => false;
    static bool INumberBase<Real>.IsRealNumber(Real value) => !IsNaN(value);
    static bool INumberBase<Real>.IsEvenInteger(Real value) => value % 2 == 0;
    static bool INumberBase<Real>.IsOddInteger(Real value) => Abs(value % 2) == 1;
    static bool INumberBase<Real>.IsInfinity(Real value) => double.IsInfinity(value.High);
    static bool INumberBase<Real>.IsNegative(Real value) => double.IsNegative(value.High);
    static bool INumberBase<Real>.IsPositive(Real value) => double.IsPositive(value.High);
    static bool INumberBase<Real>.IsNegativeInfinity(Real value) => double.IsNegativeInfinity(value.High);
    static bool INumberBase<Real>.IsPositiveInfinity(Real value) => double.IsPositiveInfinity(value.High);
    static bool INumberBase<Real>.IsNormal(Real value) => double.IsNormal(value.High);
    static bool INumberBase<Real>.IsSubnormal(Real value) => double.IsSubnormal(value.High);
    static bool INumberBase<Real>.IsZero(Real value) => value == 0;

    static Real INumberBase<Real>.MaxMagnitude(Real x, Real y) => Abs(x) > Abs(y) || IsNaN(x) ? x : y;
    static Real INumberBase<Real>.MinMagnitude(Real x, Real y) => Abs(x) < Abs(y) || IsNaN(x) ? x : y;
    static Real INumberBase<Real>.MaxMagnitudeNumber(Real x, Real y) => Abs(x) > Abs(y) || IsNaN(y) ? x : y;
    static Real INumberBase<Real>.MinMagnitudeNumber(Real x, Real y) => Abs(x) < Abs(y) || IsNaN(y) ? x : y;

    static Real IParsable<Real>.Parse(string s, IFormatProvider? provider) => Parse(s);
    static Real ISpanParsable<Real>.Parse(ReadOnlySpan<char> s, IFormatProvider? provider) => Parse(s.ToString());
    static Real INumberBase<Real>.Parse(string s, NumberStyles style, IFormatProvider? provider) => Parse(s);
    static Real INumberBase<Real>.Parse(ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider) =>
        Parse(s.ToString());
    static bool IParsable<Real>.TryParse(string? s, IFormatProvider? provider, out Real result) => TryParse(s, out result);

    static bool ISpanParsable<Real>.TryParse(ReadOnlySpan<char> s, IFormatProvider? provider, out Real result) =>
        TryParse(s.ToString(), out result);

    static bool INumberBase<Real>.TryParse(string? s, NumberStyles style, IFormatProvider? provider, out Real result) =>
        TryParse(s, out result);

    static bool INumberBase<Real>.TryParse(
        ReadOnlySpan<char> s, NumberStyles style, IFormatProvider? provider, out Real result) =>
        TryParse(s.ToString(), out result);

    bool ISpanFormattable.TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider? provider)
    {
        var text = ToString(format.ToString());
        var fits = text.TryCopyTo(destination);
        charsWritten = fits ? text.Length : 0;
        return fits;
    }

    static bool INumberBase<Real>.TryConvertFromChecked<TOther>(TOther value, out Real result) => From(value, out result);
    static bool INumberBase<Real>.TryConvertFromSaturating<TOther>(TOther value, out Real result) => From(value, out result);
    static bool INumberBase<Real>.TryConvertFromTruncating<TOther>(TOther value, out Real result) => From(value, out result);

    static bool INumberBase<Real>.TryConvertToChecked<TOther>(Real value, out TOther result) =>
        To(value, TOther.CreateChecked, TOther.CreateChecked, out result);

    static bool INumberBase<Real>.TryConvertToSaturating<TOther>(Real value, out TOther result) =>
        To(value, TOther.CreateSaturating, TOther.CreateSaturating, out result);

    static bool INumberBase<Real>.TryConvertToTruncating<TOther>(Real value, out TOther result) =>
        To(value, TOther.CreateTruncating, TOther.CreateTruncating, out result);

    private static bool From<TOther>(TOther value, out Real result) where TOther : INumberBase<TOther>
    {
        result = value is decimal exact ? exact
            : TOther.IsInteger(value) ? FromRatio(BigInteger.CreateChecked(value), 1)
            : (Real)double.CreateSaturating(value);
        return true;
    }

    private static bool To<TOther>(
        Real value, Func<double, TOther> fromDouble, Func<BigInteger, TOther> fromInteger, out TOther result)
        where TOther : INumberBase<TOther>
    {
        var integral = IsFinite(value) && TOther.IsZero(fromDouble(0.5));
        var exact = integral ? Rational.Of(value) : default;
        result = integral ? fromInteger(exact.Numerator / exact.Denominator) : fromDouble(value.High);
        if (result is decimal && decimal.TryParse(value.ToString(), NumberStyles.Float, Invariant, out var digits))
            result = TOther.CreateChecked(digits);
        return true;
    }
}
