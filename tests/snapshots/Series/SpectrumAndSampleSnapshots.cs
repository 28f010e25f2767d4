namespace Ida.Snapshots;

public class SpectrumAndSampleSnapshots
{
    [Fact]
    public Task Spectrum() => Verify(Matrix(12, Animals.Rule(Real.One / 3, 1)).Spectrum(8).OrThrow()
        .ToTable().Only("width", "index", "lambda", "lambda_imag", "modulus").WithDigits(9).ToString());

    // Users' seeds must go on giving the same animals, so this snapshot is never to change.
    [Fact]
    public Task Sample() =>
        Verify(Matrix(14, Animals.Rule(0.06m, Animals.Theta)).Sample(24, seed: 1).OrThrow().ToTable().ToString());

    private static TransferMatrix Matrix(int width, Rule rule) =>
        States.Enumerate(width).Bind(states => states.Matrix(rule)).OrThrow();
}
