using LanguageExt;
using MathNet.Numerics.LinearAlgebra;
using Complex = System.Numerics.Complex;

namespace Ida.Tests;

public class SpectrumTests
{
    private static readonly Rule Collapse = Animals.Rule(0.06005m, 3.8145m);

    // Extreme weights, reducible and periodic rules, and repeated, defective and zero eigenvalues are all in the file.
    [Theory]
    [InlineData(2), InlineData(12)]
    public void Each_eigenvalue_lies_within_its_error_of_the_exact_one(int count) => Assert.All(
        Reference.Read("spectra")
            .GroupBy(row => (row.Width, Rule: new Rule(row["empty1"], row["empty2"], row["occupied1"], row["occupied2"]))),
        rows =>
        {
            var exact = rows.Select(row => new Complex(row["real"].High, row["imaginary"].High)).Take(count).ToArray();
            var modes = Matrix(rows.Key.Width, rows.Key.Rule).Spectrum(count).OrThrow();
            Assert.Equal(Enumerable.Range(1, exact.Length), modes.Map(mode => mode.Index));
            Assert.All(modes.AsEnumerable().Zip(exact, (mode, value) => (Mode: mode, Exact: value)), pair =>
            {
                // The copies of a repeated complex pair may come in any order.
                var value = Value(pair.Mode);
                Assert.InRange(Math.Min((value - pair.Exact).Magnitude, (Complex.Conjugate(value) - pair.Exact).Magnitude), 0,
                    pair.Mode.Error);
                // An error that is merely huge would pass the line above.
                if (pair.Exact.Magnitude > 1e-8 * exact[0].Magnitude)
                    Assert.InRange(pair.Mode.Error, 0, 1e-3 * pair.Exact.Magnitude);
            });
        });

    [Theory]
    [InlineData(0.2, 1.6), InlineData(0.06005, 3.8145)]
    public void A_dense_solve_gives_the_same(double x, double w)
    {
        var matrix = Matrix(11, Animals.Rule(x, w));
        var (entries, right) = (matrix.Entries().OrThrow(), matrix.Solve().OrThrow().Right);
        var dense = Matrix<double>.Build.Dense(right.Count, right.Count, (i, j) => (entries[i][j] * right[j] / right[i]).High)
            .Evd().EigenValues.OrderByDescending(value => value.Magnitude).ThenByDescending(value => value.Imaginary);
        var modes = matrix.Spectrum(16).OrThrow();
        Assert.Contains(modes, mode => mode.Imaginary.Value != 0);
        Assert.All(modes.AsEnumerable().Zip(dense, (mode, value) => (Mode: mode, Exact: value)), pair =>
            Assert.InRange((Value(pair.Mode) - pair.Exact).Magnitude, 0, 1e-10));
    }

    // With p₁ = ½ and p₂ = 1 the two edges of a cluster are random walkers that stop when they meet, which gives cos²(kπ/2n).
    [Fact]
    public void A_wide_strip_has_the_exact_spectrum_of_compact_percolation() =>
        Assert.All(Matrix(20, Percolation.Rule(0.5, 1)).Spectrum(4).OrThrow(), mode =>
            Expect.Near(Real.Pow(Real.Cos((mode.Index - 1) * Real.Pi / 40), 2), mode.Real.Value, Math.Min(mode.Error, 1e-13)));

    // Here solvers that work on the raw matrix settle on 0.998237 or 0.998179.
    [Fact]
    public void The_first_agrees_with_the_enclosure_on_any_number_of_threads()
    {
        var matrix = Matrix(17, Collapse);
        var modes = matrix.Spectrum(2, new() { Threads = 1 }).OrThrow();
        var lambda = Solvers.Default(new(17, Collapse, Precision.Extended)).OrThrow().Lambda;
        Expect.Near(lambda.Value, modes[0].Real.Value, Math.Min(modes[0].Error, 1e-13));
        Assert.Equal(modes, matrix.Spectrum(2, new() { Threads = 3 }).OrThrow());
    }

    [Theory]
    [InlineData(1), InlineData(2), InlineData(7)]
    public void More_than_there_are_gives_all_and_they_add_up_to_the_trace(int width)
    {
        var matrix = Matrix(width, new(0.7, 0.4, 0.6, 1.1));
        var modes = matrix.Spectrum(int.MaxValue).OrThrow();
        var trace = matrix.Entries().OrThrow().Select((row, i) => row[i]).Aggregate((a, b) => a + b);
        Assert.Equal(matrix.States.Count, modes.Count);
        Expect.Near(trace, modes.Fold(Real.Zero, (sum, mode) => sum + mode.Real.Value), modes.Sum(mode => mode.Error));
        Assert.Equal(0, modes.Fold(Real.Zero, (sum, mode) => sum + mode.Imaginary.Value));
    }

    [Fact]
    public void A_matrix_of_zeros_has_exact_zeros() =>
        Assert.Equal(
            Enumerable.Range(1, 3).Select(k => new Mode(9, k, 0, 0)), Matrix(9, Animals.Rule(0, 1)).Spectrum(3).OrThrow());

    [Fact]
    public void A_mode_prints_as_a_complex_number()
    {
        var mode = new Mode(8, 3, new(3e200, 1e197), new(-4e200, 1e197));
        Assert.Equal("λ3 = 3.000(1)e200 − 4.000(1)e200i at width 8", mode.ToString());
        Assert.Equal("5.000(1)e200", mode.Modulus.ToString());
    }

    [Fact]
    public void What_cannot_be_done_is_refused()
    {
        var matrix = Matrix(12, Collapse);
        Assert.All([0, -1, 101], count => Expect.Fails<BadInput, Arr<Mode>>(matrix.Spectrum(count)));
        Expect.Fails<BadInput, Arr<Mode>>(matrix.Spectrum(3, new() { Threads = 0 }));
        Expect.Fails<TooWide, Arr<Mode>>(matrix.Spectrum(3, new() { MaxMemory = 1000 }));
    }

    [Theory]
    [InlineData(0), InlineData(0.4), InlineData(0.9)]
    public void A_cancelled_search_gives_no_numbers(double fraction)
    {
        using var cancel = new CancelAt(fraction);
        Expect.Fails<Cancelled, Arr<Mode>>(Matrix(12, Collapse).Spectrum(3, cancel.Options));
    }

    private static Complex Value(Mode mode) => new(mode.Real.Value.High, mode.Imaginary.Value.High);

    private static TransferMatrix Matrix(int width, Rule rule) =>
        States.Enumerate(width).Bind(states => states.Matrix(rule)).OrThrow();
}
