using LanguageExt;

namespace Ida.Tests;

public sealed class StoreTests : IDisposable
{
    private static readonly EigenProblem Problem = new(6, Animals.Rule(0.06005m, 3.8145m), Precision.Extended, Derivatives: true);
    private static readonly Solver Refusing = _ => new NoSolution("It was not in the store.");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(Precision.Double, false)]
    [InlineData(Precision.Double, true)]
    [InlineData(Precision.Extended, false)]
    [InlineData(Precision.Extended, true)]
    public void A_solve_comes_back_to_the_last_bit(Precision precision, bool derivatives)
    {
        var problem = Problem with { Precision = precision, Derivatives = derivatives };
        var solved = Solvers.Default.Stored(scratch.Root)(problem).OrThrow();
        Assert.Equal(Solvers.Default(problem).OrThrow(), solved);
        Assert.Equal(solved, Refusing.Stored(scratch.Root)(problem).OrThrow());
    }

    [Fact]
    public void Every_input_is_part_of_the_key()
    {
        static Real Nudged(Real value) => Real.FromParts(value.High, Math.BitIncrement(value.Low));
        var rule = Problem.Rule;
        Solvers.Default.Stored(scratch.Root)(Problem).OrThrow();
        EigenProblem[] others =
        [
            Problem with { Width = 7 },
            Problem with { Precision = Precision.Double },
            Problem with { Derivatives = false },
            Problem with { Rule = rule with { Empty1 = Nudged(rule.Empty1) } },
            Problem with { Rule = rule with { Empty2 = Nudged(rule.Empty2) } },
            Problem with { Rule = rule with { Occupied1 = Nudged(rule.Occupied1) } },
            Problem with { Rule = rule with { Occupied2 = Nudged(rule.Occupied2) } },
        ];
        Assert.All(others, other => Expect.Fails<NoSolution, Eigenvalue>(Refusing.Stored(scratch.Root)(other)));
    }

    [Fact]
    public void Minus_zero_is_the_same_problem_as_zero() => Assert.Equal(
        StoreEntry.Key(new(4, new Rule(1, 1, 0.3, 0.0))), StoreEntry.Key(new(4, new Rule(1, 1, 0.3, -0.0))));

    [Fact]
    public void An_entry_cut_anywhere_or_changed_in_any_byte_is_not_read()
    {
        var whole = StoreEntry.Write(Solvers.Default(Problem).OrThrow());
        Assert.True(StoreEntry.Read(whole, Problem).IsSome);
        for (var i = 0; i < whole.Length; i++)
        {
            Assert.True(StoreEntry.Read(whole[..i], Problem).IsNone);
            Assert.True(StoreEntry.Read([.. whole[..i], .. new byte[whole.Length - i]], Problem).IsNone);
            Assert.True(StoreEntry.Read([.. whole[..i], (byte)(whole[i] ^ 1), .. whole[(i + 1)..]], Problem).IsNone);
        }
    }

    [Fact]
    public void A_torn_file_is_solved_again_and_mended()
    {
        var solved = Solvers.Default.Stored(scratch.Root)(Problem).OrThrow();
        var path = Assert.Single(scratch.Files());
        File.WriteAllBytes(path, File.ReadAllBytes(path)[..300]);
        Expect.Fails<NoSolution, Eigenvalue>(Refusing.Stored(scratch.Root)(Problem));
        Assert.Equal(solved, Solvers.Default.Stored(scratch.Root)(Problem).OrThrow());
        Assert.Equal(solved, Refusing.Stored(scratch.Root)(Problem).OrThrow());
    }

    [Fact]
    public void A_whole_entry_under_the_name_of_another_is_not_read()
    {
        var other = Problem with { Rule = Animals.Rule(0.06m, 3.8145m) };
        Solvers.Default.Stored(scratch.Root)(Problem).OrThrow();
        File.Copy(Store.PathOf(scratch.Root, Problem), Store.PathOf(scratch.Root, other));
        Expect.Fails<NoSolution, Eigenvalue>(Refusing.Stored(scratch.Root)(other));
    }

    [Fact]
    public void A_solver_that_changes_the_problem_is_kept_under_what_it_solved()
    {
        Solvers.Default.InPrecision(Precision.Double).Stored(scratch.Root)(Problem).OrThrow();
        Expect.Fails<NoSolution, Eigenvalue>(Refusing.Stored(scratch.Root)(Problem));
        Assert.True(Refusing.Stored(scratch.Root)(Problem with { Precision = Precision.Double }).IsSucc);
    }

    [Fact]
    public void Writers_that_race_all_get_the_same_numbers_and_leave_no_drafts()
    {
        Arr<Eigenvalue> Sweep(Solver solver) =>
            Enumerable.Range(1, 8).Sweep(width => solver(Problem with { Width = width })).OrThrow();
        var alone = Solvers.Default.Cached();
        var expected = Sweep(alone);
        Parallel.For(0, 16, _ => Assert.Equal(expected, Sweep(alone.Stored(scratch.Root))));
        Assert.Equal(8, scratch.Files().Length);
    }

    [Fact]
    public void A_store_that_cannot_be_made_fails_before_the_solve() =>
        Expect.Fails<StorageFailed, Eigenvalue>(Refusing.Stored(scratch.Write("file", "not a folder"))(Problem));
}
