using System.Globalization;
using System.Numerics;
using CsCheck;
using static Ida.Tests.RealArithmeticTests;

namespace Ida.Tests;

public class RealTextTests
{
    [Theory]
    [InlineData("0.06005", 6005, 100_000), InlineData("3/196", 3, 196)]
    [InlineData(" -1E-4 ", -1, 10_000), InlineData("+.5", 1, 2)]
    [InlineData("7.", 7, 1), InlineData("1.5e+1 / 0.7", 150, 7), InlineData("0e999", 0, 1)]
    public void Text_is_read_to_full_precision(string text, int numerator, int denominator) =>
        Assert.InRange(((Precise)numerator / denominator).RoundoffsFrom(Precise.Of(Real.Parse(text))), 0, 0.25);

    [Theory]
    [InlineData(null), InlineData(""), InlineData("."), InlineData("-")]
    [InlineData("1,5"), InlineData("1 000"), InlineData("1.2.3")]
    [InlineData("1e"), InlineData("e5"), InlineData("1e5.0")]
    [InlineData("1e5\0"), InlineData("--1"), InlineData("0x10"), InlineData("٣")]
    [InlineData("1/0"), InlineData("1/2/3"), InlineData("NaN"), InlineData("Infinity"), InlineData("1e309"), InlineData("1e-400")]
    [InlineData("1e-2147483648"), InlineData("1e99999999999")]
    public void Other_text_is_refused(string? text)
    {
        Assert.Equal((false, Real.Zero), (Real.TryParse(text, out var value), value));
        Assert.Throws<FormatException>(() => Real.Parse(text!));
    }

    [Fact]
    public void Mangled_text_is_read_as_a_double_would_be_or_refused() =>
        Check(Gen.String[Gen.Char["0011239..eE+- ,_"], 0, 7], 20_000, text =>
    {
        var valid = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var expected);
        if (Real.TryParse(text, out var value))
            Assert.Equal((true, expected), (valid, value.High));
        else
            Assert.False(valid && double.IsFinite(expected) && expected != 0);
    });

    [Fact]
    public void A_decimal_of_31_digits_prints_as_it_was_written() =>
        Check(Gen.Select(Gen.Char['1', '9'], Gen.String[Gen.Char['0', '9'], 30, 30], Gen.Int[-280, 300]), 1000, parts =>
        {
            var text = FormattableString.Invariant($"{parts.Item1}.{parts.Item2}e{parts.Item3}");
            Assert.Equal(text, Real.Parse(text).ToString("E30"));
        });

    [Fact]
    public void A_printed_number_reads_back() => Check(Any, 1000, value =>
    {
        Expect.Relative(value, Real.Parse(value.ToString()), 6e-31);
        Assert.Equal(value, Real.Parse(value.ToString("E60")));
    });

    [Theory]
    [InlineData("0.06005", null, "0.06005"), InlineData("2/3", "F3", "0.667")]
    [InlineData("-2/3", "F0", "-1"), InlineData("-1e-9", "F2", "0.00")]
    [InlineData("9.9996", "E3", "1.000e1"), InlineData("4.43e-8", "E2", "4.43e-8")]
    [InlineData("0", "E1", "0.0e0"), InlineData("0", "G", "0")]
    [InlineData("1200", "G4", "1200"), InlineData("1200", "G3", "1.2e3")]
    [InlineData("1e-5", "G", "0.00001"), InlineData("1e-6", "G", "1e-6")]
    [InlineData("1/3", null, "0.3333333333333333333333333333333"), InlineData("5e-324", "G2", "4.9e-324")]
    public void Formats_round_exactly(string text, string? format, string expected) =>
        Assert.Equal(expected, Real.Parse(text).ToString(format));

    [Theory]
    [InlineData("X"), InlineData("F-1"), InlineData("0.00"), InlineData("F99999999")]
    public void An_unknown_format_is_named(string format) =>
        Assert.Contains(format, Assert.Throws<FormatException>(() => Real.Pi.ToString(format)).Message);

    [Fact]
    public void Huge_integers_give_their_ratio() =>
        Expect.Relative(-Real.One / 3, Real.FromRatio(BigInteger.Pow(3, 5000), -BigInteger.Pow(3, 5001)), Real.Roundoff);

    [Fact]
    public void The_locale_changes_nothing()
    {
        var (before, odd) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NumberGroupSeparator, odd.NumberFormat.NegativeSign) =
            (",", ".", "−");
        try
        {
            CultureInfo.CurrentCulture = odd;
            Assert.Equal("-1.5e-7 -1.50 -1.5(2)e-7 -1,4",
                $"{Real.Parse("-1.5e-7")} {(Real)(-1.5m):F2} {new Uncertain(-1.5e-7, 2e-8)} {Widths.Of(-1, 4)}");
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
