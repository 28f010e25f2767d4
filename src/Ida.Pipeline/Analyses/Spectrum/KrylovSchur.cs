using MathNet.Numerics.LinearAlgebra;

namespace Ida;

/// <summary>An almost invariant subspace: BV = VH + R, with V orthonormal.</summary>
/// <param name="Basis">V.</param>
/// <param name="Schur">The Schur form of H, whose eigenvalues are those found.</param>
/// <param name="Residual">‖R‖, measured with fresh products.</param>
/// <param name="Beyond">The largest modulus of an eigenvalue outside the subspace, if there is any.</param>
internal sealed record Subspace(Basis Basis, SchurForm Schur, double Residual, Option<double> Beyond);

/// <summary>
/// Stewart's Krylov–Schur method: extend a Krylov basis, keep the part that belongs to the largest eigenvalues, and repeat.
/// One Krylov space holds only one copy of a repeated eigenvalue. So what has converged is locked and the search starts afresh
/// beside it, until a search finds nothing that belongs in the list.
/// </summary>
internal sealed class KrylovSchur(BalancedMatrix matrix, Side side, int count)
{
    private const int MostRestarts = 300, SpareVectors = 8;

    // Residuals are absolute, as ‖B‖ ≤ 1. An eigenvalue that only shows that the list is complete needs fewer digits.
    private const double Converged = 2e-15, RoughlyConverged = 1e-6;

    // Moduli within this ratio are kept together, so that the list does not end inside a cluster.
    private const double Tie = 0.999;

    private readonly Basis basis = new(matrix.Products.States.Count, matrix.Products.Workers);
    private readonly SplitMix random = new((long)side);
    private readonly List<double> lockedModuli = [];

    private int Locked => lockedModuli.Count;

    private int Dimension => matrix.Products.States.Count;

    public static int MostVectors(int count) => MostLocked(count) + 2 * Window(count) + 1;

    /// <summary>A subspace that holds at least the wanted number of eigenvalues of largest modulus.</summary>
    public Fin<Subspace> Dominant()
    {
        while (Locked < Dimension)
        {
            if (Search().Failed(out var beyond, out var failure))
                return failure;
            if (beyond.IsSome)
                return Measured(beyond);
        }
        return Measured(beyond: default);
    }

    private static int Window(int count) => count + count / 2 + 24;

    private static int MostLocked(int count) => 2 * count + 24;

    // Either locks some vectors, or gives the largest modulus that is left and not wanted.
    // Throughout, the active vectors obey BV = VH + v bᵀ up to locked ones: h holds H, and below it bᵀ.
    private Fin<Option<double>> Search()
    {
        foreach (ref var entry in basis[Locked].AsSpan(0, Dimension))
            entry = random.NextFraction() - 0.5;
        basis.Orthonormalize(Locked);
        var window = Math.Min(Window(count), Dimension - Locked);
        var (h, size) = (Matrix<double>.Build.Dense(window + 1, window), 0);
        for (var restarts = 0; restarts < MostRestarts; restarts++)
        {
            size = Extend(h, size);
            if (matrix.Products.Workers.Cancelled)
                return new Cancelled();
            var (active, b) = (h.SubMatrix(0, size, 0, size), h.SubMatrix(size, 1, 0, size));
            if (SchurForm.Of(active).Failed(out var schur, out var failure))
                return failure;
            var moduli = schur.Values.Select(SchurForm.Modulus).ToArray();
            var least = Tie * lockedModuli.Concat(moduli).OrderDescending().ElementAtOrDefault(count - 1);
            var wanted = Math.Clamp(moduli.Count(modulus => modulus >= least), 1, Window(count) - SpareVectors);
            var q = schur.RealBasis(wanted, active);
            var residual = (b * q).FrobeniusNorm();

            var nothingNew = moduli[0] < least || moduli[0] < matrix.Products.Rounding || Locked >= MostLocked(count);
            if (Locked >= count && nothingNew && residual <= Math.Max(Converged, RoughlyConverged * (least - moduli[0])))
                return Option<double>.Some(moduli[0]);
            if (residual <= Converged)
            {
                basis.Recombine(Locked, q);
                lockedModuli.AddRange(moduli.Take(q.ColumnCount));
                return Option<double>.None;
            }

            q = schur.RealBasis((wanted + size) / 2, active);
            if (q.ColumnCount == size)
                break;
            basis.Recombine(Locked, q);
            basis.Swap(Locked + q.ColumnCount, Locked + size);
            h.Clear();
            h.SetSubMatrix(0, 0, q.TransposeThisAndMultiply(active * q).Stack(b * q));
            size = q.ColumnCount;
        }
        return new NotConverged($"The largest eigenvalues at width {matrix.Products.States.Width} did not converge: "
            + "too many others have almost the same modulus. Ask for fewer or for more, or move the weights a little.");
    }

    // Arnoldi's steps, until the window is full or B leads to nothing new.
    private int Extend(Matrix<double> h, int size)
    {
        while (size < h.ColumnCount && !matrix.Products.Workers.Cancelled)
        {
            matrix.Apply(side, basis[Locked + size], basis[Locked + size + 1]);
            var column = basis.Orthonormalize(Locked + size + 1)[Locked..];
            h.SetColumn(size++, 0, column.Length, Vector<double>.Build.Dense(column));
            if (column[^1] <= Converged / 2)
                break;
        }
        return size;
    }

    // H and R from scratch, so that no error of the search itself goes unseen.
    private Fin<Subspace> Measured(Option<double> beyond)
    {
        var (h, squares) = (Matrix<double>.Build.Dense(Locked, Locked), 0.0);
        for (var j = 0; j < Locked; j++)
        {
            matrix.Apply(side, basis[j], basis[Locked]);
            var column = basis.Orthonormalize(Locked);
            h.SetColumn(j, column[..^1]);
            squares += column[^1] * column[^1];
        }
        return SchurForm.Of(h).Map(schur => new Subspace(basis, schur, Math.Sqrt(squares), beyond));
    }
}
