namespace Ida.Tests;

public sealed class ProgressTests
{
    private static readonly EigenProblem Narrow = Step.Analysis(26), Wide = Step.Analysis(27);

    [Fact]
    public void The_time_left_follows_from_the_speed_and_from_what_a_row_really_took()
    {
        // The first row takes two solves and 100 s where the plan said one solve. The second is twice the work.
        var meter = Planned();
        var solver = meter.Counting(problem =>
        {
            meter.Report(new(problem, 1));
            return new Cancelled();
        });
        _ = (solver(Narrow), solver(Narrow));
        meter.FinishStep();
        meter.Report(new(Wide, 0.5));
        var standing = meter.Read(TimeSpan.FromSeconds(150));
        Assert.Equal(150, standing.SecondsLeft!.Value, 0.1);
        Assert.Equal(
            "[##########----------] 50%, row 2 of 2, width 27, about 2 min left",
            ProgressDisplay.Bar(standing with { SecondsLeft = 130 }));
    }

    [Fact]
    public void Solves_from_the_store_count_as_done_but_not_as_speed()
    {
        var meter = Planned();
        _ = meter.Counting(_ => new Cancelled())(Narrow);
        meter.FinishStep();
        meter.Report(new(Wide, 0.25));
        Assert.Equal(30, meter.Read(TimeSpan.FromSeconds(10)).SecondsLeft!.Value, 0.1);
    }

    [Fact]
    public void A_row_first_wipes_the_bar()
    {
        using var screen = new StringWriter();
        var terminal = new Terminal(screen, screen);
        terminal.Status("bar");
        terminal.Print("row\n");
        Assert.Equal("\rbar\r\r   \rrow\n", screen.ToString());
    }

    private static WorkMeter Planned()
    {
        var meter = new WorkMeter();
        meter.Expect([new(_ => new Cancelled(), Narrow), new(_ => new Cancelled(), Wide)]);
        return meter;
    }
}
