namespace Ida;

/// <summary>What the process returns. Users' scripts depend on these numbers.</summary>
internal static class ExitStatus
{
    public const int Done = 0;
    public const int Failed = 1;
    public const int BadInput = 2;
    public const int Interrupted = 130;

    public static int Of(Error failure) => failure switch
    {
        Cancelled => Interrupted,
        Ida.BadInput or TooWide => BadInput,
        _ => Failed,
    };
}
