namespace Ida;

/// <summary>The arithmetic of the kernel. Results are <see cref="Real"/> either way.</summary>
public enum Precision
{
    /// <summary>About 14 digits of the eigenvalue.</summary>
    Double,

    /// <summary>About 28 digits, for about twice the time.</summary>
    Extended,
}
