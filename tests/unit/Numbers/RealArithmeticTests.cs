using System.Numerics;
using CsCheck;

namespace Ida.Tests;

public class RealArithmeticTests
{
    internal static readonly Gen<Real> Any =
        Gen.Select(Between(1, 2), Gen.Int[-200, 200], Gen.Bool, (value, exponent, minus) =>
            Real.ScaleB(minus ? -value : value, exponent));

    [Fact]
    public void The_four_operations_err_by_less_than_a_roundoff() => Check(Gen.Select(Any, Any), 2000, pair =>
    {
        var (a, b) = pair;
        var (x, y) = (Precise.Of(a), Precise.Of(b));
        Within(1, x + y, a + b);
        Within(1, x - y, a - b);
        Within(1, x * y, a * b);
        Within(1, x / y, a / b);
        Assert.Equal(x.Units.CompareTo(y.Units), a.CompareTo(b));
    });

    [Fact]
    public void A_difference_of_near_numbers_keeps_its_digits() => Check(Gen.Select(Any, Gen.Int[20, 100]), 500, pair =>
    {
        var (a, b) = (Real.Abs(pair.Item1), Real.Abs(pair.Item1) * (1 + Real.ScaleB(Real.Pi, -pair.Item2)));
        Within(1, Precise.Of(a) - Precise.Of(b), a - b);
        Assert.True(a < b && a <= b && b > a && b >= a && a != b && Real.Max(a, b) == b && Real.Min(a, b) == a);
    });

    [Fact]
    public void Roots_and_powers_are_accurate() => Check(Any.Select(Real.Abs), 500, a =>
    {
        var (x, root) = (Precise.Of(a), Precise.Of(Real.Sqrt(a)));
        Assert.InRange(x.RoundoffsFrom(root * root), 0, 2);
        Within(3, x * x * x, Real.Pow(a, 3));
        Within(3, 1 / (x * x), Real.Pow(a, -2));
        Within(200, root * x, Real.Pow(a, (Real)1.5));
    });

    [Theory]
    [InlineData(1e-20), InlineData(1), InlineData(300)]
    public void Exp_lies_within_the_error_that_it_claims(double reach) => Check(Between(-reach, reach), 200, a =>
    {
        var result = Uncertain.Exp(a);
        Within(result.Error / result.Value.High / Real.Roundoff, Precise.Exp(Precise.Of(a)), result.Value);
        Assert.InRange(result.Error / result.Value.High, 0, 1e-30 * (1 + reach));
    });

    // ln a = y + (a e⁻ʸ − 1), to first order in the error of y. Near 1 the relative accuracy is what a correlation length needs.
    [Theory]
    [InlineData(1e-14), InlineData(0.5), InlineData(100)]
    public void Log_lies_within_the_error_that_it_claims(double reach) => Check(Between(-reach, reach).Select(Real.Exp), 300, a =>
    {
        var result = Uncertain.Log(a);
        var (y, relative) = (Precise.Of(result.Value), result.Value == 0 ? 0 : result.Error / Math.Abs(result.Value.High));
        Within(relative / Real.Roundoff, y + Precise.Of(a) / Precise.Exp(y) - 1, result.Value);
        Assert.InRange(relative, 0, 1e-30);
    });

    [Fact]
    public void Pi_and_the_cosine_are_accurate()
    {
        Within(1, Precise.Pi, Real.Pi);
        Check(Between(-20, 20), 200, a => Within(10, 2 + Precise.Cos(Precise.Of(a)), 2 + Real.Cos(a)));
    }

    [Fact]
    public void Floor_and_remainder_see_the_low_word()
    {
        var (big, tiny) = (Real.ScaleB(1, 80), Real.ScaleB(1, -80));
        Assert.Equal([2, 3, -4, big - 1], new[] { 3 - tiny, 3 + tiny, -3 - tiny, big - 0.5 }.Select(Real.Floor));
        Assert.Equal(
            [1, -1.5, 2, 5], new[] { (big + 1) % 2, (Real)(-7.5) % 2, (big + 1) % 3, (Real)5 % double.PositiveInfinity });
        Assert.Equal((true, false), (Real.IsInteger(big + 1), Real.IsInteger(big + 0.5)));
    }

    [Fact]
    public void The_ends_of_the_range_behave_as_those_of_a_double()
    {
        double[] values =
            [0, 1, -3, 1e300, -1e-300, double.MaxValue, double.PositiveInfinity, double.NegativeInfinity, double.NaN];
        foreach (var (a, b) in values.SelectMany(_ => values, (a, b) => (a, b)))
        {
            Assert.Equal(
                [a + b, a - b, a * b, a / b], new[] { (Real)a + b, (Real)a - b, (Real)a * b, (Real)a / b }.Select(r => r.High));
            Assert.Equal((a < b, a <= b, a == b), ((Real)a < b, (Real)a <= b, (Real)a == b));
        }
        Assert.Equal(values.Select(a => Math.Sqrt(a / 2)), values.Select(a => Real.Sqrt(a / 2).High));
        Assert.All(Enumerable.Range(7100, 500), k => Assert.Equal(double.PositiveInfinity, Real.Exp(k / 10.0)));
        Assert.All([-Real.Pi, Real.Pi / 10, Real.One / 10], a => Assert.Equal(a.High / 0.0, Real.ScaleB(a, 2000)));
        Assert.Equal([0, double.NegativeInfinity, double.NaN, 0, 1],
            new[] { Real.Exp(-800), Real.Log(0), Real.Log(-1), Real.Pow(0, 0.5), Real.Pow(0, 0) });
    }

    [Fact]
    public void Generic_math_converts_without_losing_digits()
    {
        const decimal third = 0.3333333333333333333333333333m;
        var big = BigInteger.Pow(3, 60);
        Assert.Equal(long.MaxValue, long.CreateChecked((Real)long.MaxValue));
        Assert.Equal(big, BigInteger.CreateChecked(Convert<BigInteger, Real>(big)));
        Assert.Equal(third, decimal.CreateChecked(Convert<decimal, Real>(third)));
        Assert.Equal((2, -2, int.MaxValue),
            (int.CreateChecked((Real)3 - 1e-25), int.CreateChecked((Real)(-2.9)), int.CreateSaturating((Real)1e30)));
        Assert.Equal((0.25f, decimal.MaxValue), (float.CreateChecked((Real)0.25), decimal.CreateSaturating((Real)1e40)));
        Assert.Throws<OverflowException>(() => int.CreateChecked((Real)1e30));
        Assert.Equal((true, false, true), (IsOdd(Convert<BigInteger, Real>(big)), IsOdd((Real)1e40), IsOdd((Real)(-3))));

        static TTo Convert<TFrom, TTo>(TFrom value) where TFrom : INumber<TFrom> where TTo : INumber<TTo> =>
            TTo.CreateChecked(value);
        static bool IsOdd<T>(T value) where T : INumber<T> => T.IsOddInteger(value) && !T.IsEvenInteger(value);
    }

    internal static void Check<T>(Gen<T> cases, int count, Action<T> check) => Assert.All(cases.Cases(count), check);

    // All 106 bits are random: CsCheck's own doubles favour short fractions.
    private static Gen<Real> Between(double low, double high) =>
        Gen.Select(Gen.Long[0, (1L << 53) - 1], Gen.Long[0, (1L << 53) - 1],
        (first, second) => low + (high - low) * Real.FromParts(Math.ScaleB(first, -53), Math.ScaleB(second, -106)));

    private static void Within(double roundoffs, Precise exact, Real actual) =>
        Assert.InRange(exact.RoundoffsFrom(Precise.Of(actual)), 0, roundoffs);
}
