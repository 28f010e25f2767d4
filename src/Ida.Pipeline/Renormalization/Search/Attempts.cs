using LanguageExt.Common;

namespace Ida;

/// <summary>Helpers for searches, which try many values of a parameter.</summary>
internal static class Attempts
{
    /// <summary>
    /// Whether a failure concerns only the value that was tried. Any other, such as a cancellation, ends a search.
    /// </summary>
    public static bool IsLocal(this Error failure) => failure is NoSolution or NotConverged or OutOfPrecision or BadInput;

    /// <summary>For a result that a search can do without.</summary>
    public static Fin<Option<T>> IfItExists<T>(this Fin<T> attempt) =>
        attempt.Match(value => Fin<Option<T>>.Succ(value), failure => failure.IsLocal() ? Option<T>.None : failure);

    /// <summary>The same function, computed once for each argument. It may call itself, but only from one thread.</summary>
    public static Func<TKey, TValue> Remembered<TKey, TValue>(Func<TKey, TValue> function) where TKey : notnull
    {
        var known = new Dictionary<TKey, TValue>();
        return key => known.TryGetValue(key, out var value) ? value : known[key] = function(key);
    }
}
