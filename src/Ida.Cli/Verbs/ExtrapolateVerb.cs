namespace Ida;

internal static class ExtrapolateVerb
{
    // Past this a single figure is no use.
    private const int MostPlots = 24;

    private static readonly Flag Column =
        new("--column", "name", "A column to extrapolate; by default all. May be repeated.") { Repeatable = true };
    private static readonly Flag Size = new("--size", "name", "The column of sizes, if it is not found.");
    private static readonly Flag Group =
        new("--group", "name", "A column whose values split the rows into sequences.") { Repeatable = true };
    private static readonly Flag Decimal =
        new("--decimal", "point|comma", "The decimal mark, where 1,234 could mean two things.");
    private static readonly Flag Encoding =
        new("--encoding", "name", "The code page of a file that is not Unicode, as in windows-1250.");
    private static readonly Flag Method =
        new("--method", "name", $"One of {string.Join(", ", Extrapolator.All)}; by default each.");
    private static readonly Flag Omega = new("--omega", "number", "BST at this fixed ω, not the self-consistent one.");
    private static readonly Flag Inspect = new("--table", "", "The method's whole table of approximants, in place of its limit.");

    public static Verb Make() => new("The limits of any table of finite-size data, with errors.", request =>
        from method in Chosen(request)
        from mark in request.Has(Decimal)
            ? request.Choice(Decimal, ("point", DecimalMark.Point), ("comma", DecimalMark.Comma)).Map(Option<DecimalMark>.Some)
            : Option<DecimalMark>.None
        from bytes in request.Input(SequenceFile.MaxBytes + 1)
        let source = request.Operand == "-" ? "standard input" : request.Operand
        from file in SequenceFile.Read(bytes, Options(request, mark)).AsBadInput(cause => $"{source}: {cause}")
        from few in request.Has(Flags.Plot) && file.Sequences.Count > MostPlots
            ? new BadInput(
                $"--plot draws at most {MostPlots} sequences, and there are {file.Sequences.Count}. Choose some with --column.")
            : Fin<SequenceFile>.Succ(file)
        select Plan.Of(() => request.Has(Inspect) ? Approximants(file, method) : Limits(file, method)) with
        {
            Input = bytes,
            Notice = $"{source}: {file.Description}",
            Figure = file.Sequences.Count > MostPlots ? null : _ => Plots(file, method.IfNone(Extrapolator.Best)),
        })
    {
        Operand = ("file", "CSV, JSON or columns of text; - is the standard input."),
        Own = [Column, Size, Group, Decimal, Encoding, Method, Omega, Inspect, Flags.Plot],
        Examples =
        [
            "data.csv",
            "data.txt --size L --column energy --plot energy.svg",
            "data.csv --column nu --method bst --omega 1 --table",
        ],
    };

    private static Fin<Option<Extrapolator>> Chosen(Request request) =>
        from named in request[Method] is { } name
            ? Extrapolator.Parse(name).Map(Option<Extrapolator>.Some)
            : Option<Extrapolator>.None
        from method in !request.Has(Omega) ? named
            : named.Exists(other => other != Extrapolator.Bst) ? new BadInput("--omega belongs to BST. Write --method bst.")
            : request.Weight(Omega).Map(omega => Option<Extrapolator>.Some(Extrapolator.BstAt(omega)))
        select method;

    private static ReadOptions Options(Request request, Option<DecimalMark> mark) => new()
    {
        SizeColumn = request[Size],
        Columns = request.All(Column),
        GroupBy = request.All(Group),
        Encoding = request[Encoding],
        DecimalMark = mark.ToNullable(),
    };

    private static Fin<Table> Limits(SequenceFile file, Option<Extrapolator> method) => file.Sequences
        .Sweep(sequence => method
            .Match(one => sequence.Terms.Extrapolate(one).Map(only => Arr.create(only)), () => sequence.Terms.ExtrapolateAll())
            .Map(estimates => (Sequence: sequence, Estimates: estimates.AsEnumerable().ToArray())))
        .Map(all => Grouped(
            all.SelectMany(each => each.Estimates.Select(estimate => (each.Sequence.Column, estimate))).ToTable(),
            [.. all.SelectMany(each => each.Estimates.Select(_ => each.Sequence))])
            .WithNotes(all.Map(each => $"{each.Sequence.Label}: {each.Estimates[^1]}")));

    private static Fin<Table> Approximants(SequenceFile file, Option<Extrapolator> method) => file.Sequences
        .Sweep(sequence => sequence.Terms.Approximants(method.IfNone(Extrapolator.Bst))
            .Map(entries => entries.AsEnumerable().Select(entry => (sequence, entry))))
        .Map(lists => lists.AsEnumerable().SelectMany(entries => entries).ToArray())
        .Map(rows => Grouped(
            rows.ToTable(("column", row => row.sequence.Column)).Beside(rows.Select(row => row.entry).ToTable()),
            [.. rows.Select(row => row.sequence)]));

    // The columns that group the user's rows go first, under names that are not taken.
    private static Table Grouped(Table table, NamedSequence[] ofRow)
    {
        var keys = ofRow.Take(1).SelectMany(sequence => sequence.Group.AsEnumerable().Select(key => key.Column));
        var groups = new Table(
            keys.Select(name => table.Columns.Exists(column => column.Name == name) ? $"group_{name}" : name),
            ofRow.Select(sequence => sequence.Group.AsEnumerable().Select(key => (Cell)key.Value)));
        return groups.Beside(table);
    }

    private static Fin<string> Plots(SequenceFile file, Extrapolator method) => file.Sequences
        .Sweep(sequence => sequence.Terms.Extrapolate(method)
            .Map(estimate => Figures.Convergence(sequence.Terms, estimate, sequence.Label, sequence.SizeColumn)))
        .Map(plots => plots.ToSvg());
}
