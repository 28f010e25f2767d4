namespace Ida;

/// <summary>Runs a request: rows to the terminal as they finish, then the figure and the saved run.</summary>
internal static class Delivery
{
    public static Fin<int> Run(Request asked, Terminal terminal) =>
        from request in Machine.WithArrayTask(asked, terminal)
        from format in request.Format()
        from job in Job.Prepare(request with { Input = most => UserFiles.Read(request.Operand, most, terminal) }, terminal)
        from status in Run(request, job, TableFormatOf(format), terminal)
        select status;

    /// <summary>A verb with a format of its own prints text of its own, and its table is not shown.</summary>
    public static TableFormat TableFormatOf(string format) => format switch
    {
        "csv" => TableFormat.Csv,
        "json" => TableFormat.Json,
        "latex" => TableFormat.Latex,
        _ => TableFormat.Text,
    };

    private static Fin<int> Run(Request request, Job job, TableFormat format, Terminal terminal)
    {
        using (job)
        {
            // Before any work, a place that cannot be written is the request's fault.
            return from writable in CanWrite(request, job).AsBadInput()
                   from printed in Print(job, format, terminal)
                   from saved in request[Flags.Out] is { } folder ? Save(job, folder, terminal) : ""
                   from drawn in request[Flags.Plot] is { } file ? Draw(job, file) : ""
                   select ExitStatus.Done;
        }
    }

    private static Fin<string> CanWrite(Request request, Job job) =>
        from folder in request[Flags.Out] is { } name ? SavedRuns.CanSave(name, job.FileNames()) : ""
        from figure in request[Flags.Plot] is not { } file ? ""
            : job.Plan.Figure is null ? new BadInput("--plot does not go with --shard. Plot in the run that gathers the rows.")
            : UserFiles.CanDraw(file)
        from store in request[Flags.Store] is { } name ? UserFiles.MakeFolder(name) : ""
        select store;

    private static Fin<string> Save(Job job, string folder, Terminal terminal) => job.Saved()
        .Bind(run => run.Save(folder))
        .Do(manifest => terminal.Note(
            $"Saved in {folder}: {string.Join(", ", manifest.Files.Map(file => file.Name))}, manifest.json."))
        .Map(_ => folder);

    private static Fin<string> Draw(Job job, string file) => job.Plan.Figure!(job.Solver).Bind(svg => UserFiles.Draw(file, svg));

    private static Fin<Job> Print(Job job, TableFormat format, Terminal terminal)
    {
        Error? failure = null;
        foreach (var line in job.Plan.Notice?.Split('\n') ?? [])
            terminal.Note(line);
        // A table that comes in one piece need leave no room for later rows.
        var pieces = job.Plan.Steps.Count == 1 && job.Plan.Closing is null
            ? Parts().Select(table => table.Write(format))
            : Parts().Stream(format, job.Plan.Foreseen);
        foreach (var piece in pieces)
            terminal.Print(piece);
        return (job.Failure ?? failure) is { } cause ? cause : job;

        IEnumerable<Table> Parts()
        {
            foreach (var output in job.Outputs())
            {
                if (output.Text is null)
                    yield return output.Rows;
                else
                    terminal.Print(output.Text);
            }
            if (job.Plan.Steps.Count == 0 && job.Plan.Heading.Columns.Count > 0)
                yield return job.Plan.Heading;
            if (job.Failure is null && job.Plan.Closing is { } closing && format is TableFormat.Text or TableFormat.Latex)
            {
                yield return job.Plan.Heading.WithNotes(closing(job.Solver).IfFail(cause =>
                {
                    failure = cause;
                    return [];
                }));
            }
        }
    }
}
