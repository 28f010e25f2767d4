namespace Ida;

public static partial class Tables
{
    /// <summary>Columns width, index, lambda (the real part), lambda_imag, modulus and error.</summary>
    public static Table ToTable(this IEnumerable<Mode> modes) => modes.ToTable(
        ("width", mode => mode.Width),
        ("index", mode => mode.Index),
        ("lambda", mode => mode.Real),
        ("lambda_imag", mode => mode.Imaginary.Value == 0 ? (Cell)0 : mode.Imaginary),
        ("modulus", mode => mode.Modulus),
        ("error", mode => RoundedUp(mode.Error)));

    // Rounding to two digits takes off at most a twentieth.
    private static Real RoundedUp(Real error) => Real.Parse((1.05 * error).ToString("E1"));
}
