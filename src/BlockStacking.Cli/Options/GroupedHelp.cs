using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace BlockStacking.Cli.Options;

/// <summary>The usual help of a command, with its many options under headings.</summary>
internal sealed class GroupedHelp : SynchronousCommandLineAction
{
    private readonly Command command;
    private readonly Dictionary<string, string> headingBefore = [];

    public GroupedHelp(Command command)
    {
        this.command = command;
        command.Options.Add(new HelpOption { Action = this, Recursive = false, Hidden = true });
    }

    public override bool ClearsParseErrors => true;

    /// <summary>Puts a heading over the options that something adds to the command.</summary>
    public void Group(string heading, params Action<Command>[] parts)
    {
        var first = command.Options.Count;
        Array.ForEach(parts, add => add(command));
        headingBefore[command.Options[first].Name] = heading;
    }

    public override int Invoke(ParseResult parseResult)
    {
        var output = parseResult.InvocationConfiguration.Output;
        using var plain = new StringWriter();
        parseResult.InvocationConfiguration.Output = plain;
        new HelpAction().Invoke(parseResult);
        parseResult.InvocationConfiguration.Output = output;

        var isFirst = true;
        foreach (var line in plain.ToString().TrimEnd().Split(Environment.NewLine).Where(line => line != "Options:"))
        {
            var name = line.StartsWith("  --", StringComparison.Ordinal) ? line[2..].Split(' ', ',')[0] : "";
            if (headingBefore.TryGetValue(name, out var heading))
            {
                output.WriteLine(isFirst ? $"{heading}:" : $"{Environment.NewLine}{heading}:");
                isFirst = false;
            }

            output.WriteLine(line);
        }

        return 0;
    }
}
