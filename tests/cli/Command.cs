using System.Text;

namespace Ida.Tests;

/// <summary>What one call of the command gave.</summary>
internal sealed record Outcome(int Status, string Results, string Messages)
{
    /// <summary>The messages without the progress lines, which a busy machine may add to any run.</summary>
    public string[] Notes => [.. Messages.Split('\n', StringSplitOptions.RemoveEmptyEntries)
        .Where(line => !line.StartsWith("ida: after ", StringComparison.Ordinal))];

    public string Succeeded()
    {
        Assert.True(Status == 0, $"Exit status {Status}: {Messages}");
        return Results;
    }

    /// <summary>The one line of a refusal, which comes with no results.</summary>
    public string Refused(int status = 2)
    {
        Assert.Equal((status, ""), (Status, Results));
        return Assert.Single(Notes);
    }
}

/// <summary>The command, run in this process. <see cref="Child"/> runs it in one of its own.</summary>
internal static class Command
{
    /// <summary>The words of the line, and then arguments that may hold spaces.</summary>
    public static Outcome Run(string line, params string[] more) => Run(Words(line, more), "", []);

    public static Outcome Pipe(string input, string line, params string[] more) => Run(Words(line, more), input, []);

    public static Outcome Run(string[] arguments, string input, Dictionary<string, string> environment)
    {
        using StringWriter results = new(), messages = new();
        var status = Invocation.Run(arguments, new(results, messages)
        {
            OpenInput = () => new MemoryStream(Encoding.UTF8.GetBytes(input)),
            Variable = environment.GetValueOrDefault,
        });
        return new(status, results.ToString(), messages.ToString());
    }

    public static string[] Words(string line, params string[] more) =>
        [.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more];

    public static Dictionary<string, string>[] Csv(string line, params string[] more) =>
        Rows(Run(line, [.. more, "--format", "csv"]).Succeeded());

    public static Dictionary<string, string>[] Rows(string csv)
    {
        var lines = csv.TrimEnd('\n').Split('\n').Select(row => row.Split(',')).ToArray();
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary(cell => cell.Item1, cell => cell.Item2))];
    }

    public static void Near(Real expected, string actual, double tolerance) =>
        Assert.True(Real.Abs(Real.Parse(actual) - expected) <= tolerance, $"Expected {expected} ± {tolerance}, found {actual}.");
}
