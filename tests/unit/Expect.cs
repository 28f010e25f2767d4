using LanguageExt;

namespace Ida.Tests;

internal static class Expect
{
    public static void Near(Real expected, Real actual, double tolerance) =>
        Assert.True(Real.Abs(actual - expected) <= tolerance, $"Expected {expected} ± {tolerance:E1}, found {actual}.");

    public static void Relative(Real expected, Real actual, double tolerance) =>
        Near(expected, actual, tolerance * Math.Abs((double)expected));

    // Failed Fins all compare equal, so a test must look at the failure itself.
    public static TFailure Fails<TFailure, T>(Fin<T> result) where TFailure : Failure =>
        Assert.IsType<TFailure>(result.Match<object?>(value => value, failure => failure));
}
