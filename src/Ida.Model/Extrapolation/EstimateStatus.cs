namespace Ida;

/// <summary>What became of an extrapolation. Only the first two give a limit.</summary>
public enum EstimateStatus
{
    /// <summary>The terms are still moving, and their limit was estimated.</summary>
    Extrapolated,

    /// <summary>The last terms already agree to within their own errors.</summary>
    Converged,

    /// <summary>The terms grow, or oscillate without dying down.</summary>
    Diverging,

    /// <summary>There are too few terms to test the method on.</summary>
    TooShort,

    /// <summary>Scatter or rounding hides the trend.</summary>
    TooNoisy,

    /// <summary>
    /// The terms are smooth, but the method's estimates do not settle: convergence is too slow, or of another form.
    /// </summary>
    Unsettled,
}
