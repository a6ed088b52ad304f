using System.CommandLine;
using BlockStacking.Cli.Options;
using BlockStacking.Notebooks.Report;
using static BlockStacking.Cli.Commands.CourseCommands;

namespace BlockStacking.Cli.Commands;

/// <summary><c>blockstack report</c>: runs one notebook and writes it as an article.</summary>
internal sealed class ReportCommand : Command
{
    private readonly Argument<string?> name = new("NOTEBOOK")
    {
        Description = "An .ipynb file, or the start of a lesson's name. By default, our replication of the paper.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<bool> quick = QuickOption();
    private readonly Option<int?> timeout = TimeoutOption();

    private readonly Option<string?> file = Flag.Text(
        "--out", "The file to write; a PDF needs Chromium, Chrome or Edge. By default, artifacts/NOTEBOOK.html.", "FILE.html|FILE.pdf");

    public ReportCommand()
        : base("report", "Run a notebook, and write it as an article: code hidden, figures and tables numbered, the run recorded.")
    {
        Add(name);
        this.AddAll(quick, file, timeout);
        SetAction((parsed, cancellation) => RunAsync(parsed, log => WorkAsync(parsed, log, cancellation)));
    }

    private async Task<string> WorkAsync(ParseResult parsed, Action<string> log, CancellationToken cancellation)
    {
        var job = new ReportJob(parsed.GetValue(name), log)
        {
            Quick = parsed.GetValue(quick),
            OutputPath = parsed.GetValue(file),
            CellLimit = CellLimit(parsed.GetValue(timeout)),
        };
        RefuseUnknownOptions(this, job.Name is null ? [] : [job.Name]);
        return $"The report is at {await job.RunAsync(cancellation)}";
    }
}
