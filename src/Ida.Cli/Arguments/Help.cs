namespace Ida;

/// <summary>The text of --help and --version, made from the verbs' own descriptions.</summary>
internal static class Help
{
    private const int Indent = 26;
    private const int PageWidth = 100;

    public static bool IsAsked(string[] arguments) =>
        arguments is ["help" or "--version", ..] || Array.Exists(arguments, argument => argument is "--help" or "-h" or "-?");

    public static Fin<int> Show(string[] arguments, Terminal terminal)
    {
        var page = arguments switch
        {
            ["--version", ..] => Manifest.CurrentVersion + "\n",
            ["help", [not '-', ..] name, ..] => Verbs.Named(name).Map(Page),
            ["help" or ['-', ..], ..] => Overview(),
            _ => Verbs.Named(arguments[0]).Map(Page),
        };
        return page.Do(terminal.Print).Map(_ => ExitStatus.Done);
    }

    private static string Overview() => $"""
        Ida {Manifest.CurrentVersion}: directed lattice animals and directed percolation, by transfer matrices on strips.

        Usage: ida <verb> [flags]

        Verbs:
        {string.Concat(Verbs.All.Select(verb => Entry(verb.Name, verb.Summary, indent: 19)))}
        Examples:
          ida reproduce
          ida pr --widths 3..14 --w 1
          ida percolation --widths 3..14 --format csv | ida extrapolate -

        'ida <verb> --help' gives a verb's flags, with examples.
        Exit status: 0 done, 1 a computation failed, 2 bad input, 130 interrupted.

        """;

    private static string Page(Verb verb)
    {
        var (operand, entry) = verb.Operand is var (name, help) ? ($" <{name}>", Entry($"<{name}>", help)) : ("", "");
        var required = string.Concat(verb.Flags.Where(flag => flag.Required).Select(flag => " " + Usage(flag)));
        return $"""
            {verb.Summary}

            Usage: ida {verb.Name}{operand}{required} [flags]

            {entry}{string.Concat(verb.Flags.Select(Entry))}
            Examples:
            {string.Concat(verb.Examples.Select(example => $"  ida {verb.Name} {example}".TrimEnd() + "\n"))}
            """;
    }

    private static string Usage(Flag flag) => flag.IsSwitch ? flag.Name : $"{flag.Name} <{flag.Value}>";

    private static string Entry(Flag flag) =>
        Entry(Usage(flag), flag.Help + (flag.Default is null ? "" : $" Default: {flag.Default}."));

    private static string Entry(string term, string meaning, int indent = Indent)
    {
        var lines = new List<string> { "  " + term };
        if (lines[0].Length + 2 > indent)
            lines.Add("");
        foreach (var word in meaning.Split(' '))
        {
            if (lines[^1].Length + 1 + word.Length > PageWidth)
                lines.Add("");
            lines[^1] = lines[^1].PadRight(indent - 1) + " " + word;
        }
        return string.Join('\n', lines) + "\n";
    }
}
