namespace Ida;

/// <summary>Small helpers for results that may be failures.</summary>
public static class Results
{
    /// <summary>The value; on a failure, throws an exception with the failure's message. For the top level of a script.</summary>
    public static T OrThrow<T>(this Fin<T> result) =>
        result.Match(value => value, failure => throw new InvalidOperationException(failure.Message));

    /// <summary>Applies a step to each item in order, and stops at the first failure without starting the rest.</summary>
    public static Fin<Arr<TResult>> Sweep<T, TResult>(this IEnumerable<T> items, Func<T, Fin<TResult>> step)
    {
        var results = new List<TResult>();
        foreach (var item in items)
        {
            if (step(item).Failed(out var value, out var failure))
                return failure;
            results.Add(value);
        }
        return new Arr<TResult>(results);
    }

    /// <summary>Opens a result inside a loop, where query syntax cannot reach.</summary>
    internal static bool Failed<T>(this Fin<T> result, out T value, out LanguageExt.Common.Error failure)
    {
        value = result.IsSucc ? (T)result : default!;
        failure = result.IsSucc ? default! : (LanguageExt.Common.Error)result;
        return result.IsFail;
    }
}
