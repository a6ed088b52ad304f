using System.CommandLine;
using BlockStacking.Cli.Options;
using BlockStacking.Cli.Terminal;

namespace BlockStacking.Cli.Commands;

/// <summary><c>blockstack inspect</c>: how a file is read, and what it adds up to.</summary>
internal sealed class InspectCommand : Command
{
    private readonly ReadingOptions reading = new();
    private readonly Option<bool> json = Flag.Switch("--json", "Print it all as JSON, open questions included.");

    public InspectCommand()
        : base("inspect", "Show how your file is read: each column's meaning, the rows left out, and the stock that it adds up to.")
    {
        this.AddAll(json);
        reading.AddTo(this);
        SetAction((parsed, cancellation) => Task.Run(() => Run(parsed, cancellation), cancellation));
    }

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var output = parsed.InvocationConfiguration.Output;
        var error = parsed.InvocationConfiguration.Error;
        reading.CheckOutputs(parsed);
        var inspection = reading.Inspect(parsed, clearHeight: null, error, cancellation);
        var isRead = inspection.Overview is not null;
        if (parsed.GetValue(json))
        {
            output.WriteLine(inspection.ToJson());
        }
        else if (inspection.Columns.Count > 0)
        {
            output.WriteLine(InspectionSummary.Of(inspection));
        }

        if (!isRead)
        {
            throw new UnreadInputException(inspection);
        }

        var saving = new Saving(error, cancellation);
        reading.Save(parsed, inspection, saving);
        return saving.ExitCode;
    }
}
