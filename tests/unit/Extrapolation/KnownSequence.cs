namespace Ida.Tests;

/// <summary>A rounded sequence whose limit is known, and the seeded family of them on which the error is calibrated.</summary>
internal sealed record KnownSequence(string Kind, Real Limit, Term[] Terms)
{
    public static readonly string[] PowerLaws = ["powers", "shifted powers", "ratio of powers"];

    private static readonly string[] Kinds =
        [.. PowerLaws, "powers", "power times log", "inverse log", "exponential", "oscillating", "alternating", "shifted powers"];

    public double LastDistance => Math.Abs((Terms[^1].Value.Value - Limit).High);

    /// <summary>Every kind in turn, with 5 to 25 terms of 4 to 30 digits, at even, uneven or geometric sizes.</summary>
    public static IEnumerable<KnownSequence> Family(int seed, int count)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(i => Kinds[i % Kinds.Length])
            .Select(kind => Draw(random, kind, Sizes(random, kind, random.Next(5, 26)), random.Next(4, 31)))];
    }

    /// <summary>Power laws at 15 consecutive sizes, rounded to so many digits.</summary>
    public static IEnumerable<KnownSequence> FifteenTerms(int seed, int count, int fewestDigits, int mostDigits)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(i => Draw(
            random, PowerLaws[i % 3], Enumerable.Range(random.Next(2, 9), 15), random.Next(fewestDigits, mostDigits + 1)))];
    }

    /// <summary>
    /// Power laws with Gaussian noise of 1e-6 to 3e-2 of the last correction, stated as the terms' errors or not.
    /// </summary>
    public static IEnumerable<KnownSequence> Noisy(int seed, int count, bool stated)
    {
        var random = new Random(seed);
        double Gaussian() => Enumerable.Range(0, 12).Sum(_ => random.NextDouble()) - 6;
        return [.. Enumerable.Range(0, count).Select(i =>
        {
            var clean = Draw(random, PowerLaws[i % 3], Sizes(random, "powers", random.Next(6, 26)), 15);
            var noise = clean.LastDistance * Real.Pow(10, (Real)(-1.5 - 4.5 * random.NextDouble())).High;
            Term Disturbed(Term term) => new(term.Size, new Uncertain(term.Value.Value + noise * Gaussian(), stated ? noise : 0));
            return new KnownSequence(stated ? "stated noise" : "hidden noise", clean.Limit, [.. clean.Terms.Select(Disturbed)]);
        })];
    }

    /// <summary>One column of the paper's tables, as recomputed to 15 digits.</summary>
    public static Term[] Recomputed(string table, string quantity) =>
        [.. Reference.Read(table).Where(row => row.Cells["quantity"] == quantity).Select(
            row => new Term(row.Width, Rounded(row["recomputed"], 15)))];

    public static Term[] Rounded(IEnumerable<int> sizes, Func<int, Real> term, int digits) =>
        [.. sizes.Select(n => new Term(n, Rounded(term(n), digits)))];

    public static Uncertain Rounded(Real value, int digits)
    {
        var (mantissa, exponent) = value.Significant(digits);
        var unit = Real.Pow(10, exponent + 1 - digits);
        return new(Real.Parse(mantissa.ToString(System.Globalization.CultureInfo.InvariantCulture)) * unit, unit.High / 2);
    }

    private static IEnumerable<int> Sizes(Random random, string kind, int count)
    {
        var (size, spacing) = (random.Next(2, 9), kind is "oscillating" or "alternating" ? 0 : random.Next(10));
        for (var i = 0; i < count; i++)
        {
            yield return size;
            size += spacing switch { 7 => 2, 8 => random.Next(1, 4), 9 when kind != "exponential" => (size + 3) / 4, _ => 1 };
        }
    }

    private static KnownSequence Draw(Random random, string kind, IEnumerable<int> sizes, int digits)
    {
        Real Between(double low, double high) => low + (high - low) * random.NextDouble();
        Real Amplitude() => (random.Next(2) * 2 - 1) * Real.Exp(Between(-1.2, 1.2));
        var (limit, a, b) = (Between(0.3, 3), Amplitude(), Amplitude());
        var (c, d) = (random.Next(4) > 0 ? Amplitude() : 0, random.Next(2) > 0 ? Amplitude() : 0);
        var first = Between(0.5, 2.5);
        var second = first + Between(0.3, 1.5);
        var third = second + Between(0.3, 1.5);
        var fourth = third + Between(0.3, 1.5);
        var (shift, rate, angle) = (Between(-0.9, 2), Between(0.15, 1.2), Between(0.3, 2));
        Real Powers(Real n) =>
            a * Real.Pow(n, -first) + b * Real.Pow(n, -second) + c * Real.Pow(n, -third) + d * Real.Pow(n, -fourth);
        Real Correction(int n) => kind switch
        {
            "powers" => Powers(n),
            "shifted powers" => Powers(n + shift),
            "ratio of powers" => (a * Real.Pow(n, -first) + c / n / n / n) / (1 + Real.Abs(b) * Real.Pow(n, first - second)),
            "power times log" => Real.Pow(n, -first) * (a * Real.Log(n) + b + c / n),
            "inverse log" => a / (Real.Log(n) + 1 + shift) + c / 3 / Real.Pow(Real.Log(3 * n), 2) + d / 3 / n / n,
            "exponential" => Real.Exp(-rate * n) * (a * Real.Pow(n, d == 0 ? 0 : 1 - first) + c * Real.Exp(-rate * angle * n)),
            "oscillating" => Real.Exp(-rate * n) * (a * Real.Cos(angle * n + shift) * (1 + d / n) + c * Real.Exp(-rate * n)),
            _ => (n % 2 == 0 ? a : -a) * Real.Pow(n + shift, -first) + c * Real.Pow(n, -angle - 0.5),
        };
        return new(kind, limit, Rounded([.. sizes], n => limit + Correction(n), digits));
    }
}
