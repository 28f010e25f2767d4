namespace Ida;

/// <summary>
/// Knežević and Vannimenus, "On directed interacting animals and directed percolation", composed from the stages.
/// </summary>
public static class Paper
{
    private const int Narrowest = 6;

    /// <summary>Computes every table, figure and limit of the paper. The solver is called from several threads at once.</summary>
    public static Fin<Reproduction> Reproduce(PaperOptions? options = null, Solver? solver = null)
    {
        options ??= new();
        if (options.MaxWidth < Narrowest)
            return new BadInput($"The paper's tables need strips up to width {Narrowest} at least. Raise the maximum width.");
        if (options.Threads < 1)
            return new BadInput("There must be at least one thread.");
        return Solvers.For(Widths.Of(options.MaxWidth), solver).Bind(shared => Reproduce(new(options.MaxWidth, shared), options));
    }

    private static Fin<Reproduction> Reproduce(PaperParts parts, PaperOptions options)
    {
        // The costliest first, so that the threads finish together.
        var work = new SideBySide();
        var collapse = work.Add("Table 2", parts.Collapse);
        var crossover = work.Add("Figure 3", parts.Crossover);
        var nonInteracting = work.Add("Table 1", parts.NonInteracting);
        var twoField = work.Add("Table 3", parts.TwoField);
        var diagram = work.Add("Figure 2", parts.PhaseDiagram);
        var ensembles = Ensemble.Special.Map(ensemble => work.Add(ensemble.Name, () => parts.Special(ensemble)));
        var compact = work.Add("Table 4", parts.Compact);
        var exact = work.Add("exact results", parts.Exact);
        return work.Run(options.Threads, options.Progress).Map(_ => new Reproduction(options.MaxWidth, new(
            exact(), nonInteracting(), collapse(), twoField(), compact(),
            ensembles.Map(result => result()), diagram(), crossover())));
    }
}
