using CsCheck;

namespace Ida.Tests;

internal static class Seeded
{
    /// <summary>The same cases on every run. The seed of CsCheck's own Sample fixes only the first.</summary>
    public static IEnumerable<T> Cases<T>(this Gen<T> generator, int count, ulong seed = 1)
    {
        var random = new PCG(1, seed);
        return Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _)).ToList();
    }
}
