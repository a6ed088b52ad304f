using System.CommandLine;
using BlockStacking.Cli.Terminal;
using BlockStacking.Files;
using BlockStacking.Layout;
using BlockStacking.Reports;
using static System.FormattableString;

namespace BlockStacking.Cli.Options;

/// <summary>The files that <c>layout</c> can write.</summary>
internal sealed class LayoutOutputs
{
    private readonly Option<string?> report = Flag.Text("--report", "Write a report that opens in any browser, offline.", "FILE.html");
    private readonly Option<string?> svg = Flag.Text("--svg", "Write the floor plan, to scale and with dimensions.", "FILE.svg");
    private readonly Option<string?> dxf = Flag.Text("--dxf", "Write the floor plan for CAD, on layers and in real units.", "FILE.dxf");
    private readonly Option<string?> export = Flag.Text("--export", "Write the list of lanes, with their capacities.", "FILE.csv|xlsx");
    private readonly Option<string?> save = Flag.Text("--save", "Write the plan as a building, to edit and to judge again.", "FILE.json");
    private readonly Option<int?> choose = Flag.Whole("--choose", "Write these files for that row of the table. [default: 1]");

    public void AddTo(Command command) => command.AddAll(report, svg, dxf, export, save, choose);

    /// <summary>The paths, with null for each file that was not asked for.</summary>
    public string?[] Paths(ParseResult parsed) => [.. new[] { report, svg, dxf, export, save }.Select(parsed.GetValue)];

    public void Check(ParseResult parsed, bool hasWalls)
    {
        CheckName(parsed, report, "a web page", ".html", ".htm");
        CheckName(parsed, svg, "an SVG file", ".svg");
        CheckName(parsed, dxf, "a DXF file", ".dxf");
        CheckName(parsed, export, "a table", ".csv", ".xlsx");
        CheckName(parsed, save, "a JSON file", ".json");
        if (parsed.GetValue(choose) is { } row && (row < 1 || Paths(parsed).All(path => path is null)))
        {
            var cause = row < 1 ? "The rows are counted from 1." : "No file is to be written.";
            throw Problem(choose, cause, "Give a row, and --svg, --save or the like.");
        }

        if (!hasWalls && new[] { svg, dxf, export, save }.FirstOrDefault(flag => parsed.GetValue(flag) is not null) is { } drawing)
        {
            throw Problem(drawing, "There is no building to draw.", "Give --length and --width, or --building, in place of --lanes.");
        }
    }

    public void Write(ParseResult parsed, LayoutAnswer answer, string title, Saving saving, CancellationToken cancellation)
    {
        answer = Chosen(parsed, answer);
        saving.Write(parsed.GetValue(save), path => BuildingFile.Write(answer.Best.Layout.ToHallPlan()!.Hall, path));
        saving.Write(parsed.GetValue(export), path => LayoutFile.WriteLanes(answer, path, cancellation));
        saving.Write(parsed.GetValue(dxf), path => BuildingFile.WriteDxf(answer.Best.Layout.ToHallPlan()!, path));
        saving.Write(parsed.GetValue(svg), path => LayoutReport.WriteSvg(answer, path));
        saving.Write(parsed.GetValue(report), path => LayoutReport.Write(answer, path, title));
    }

    private LayoutAnswer Chosen(ParseResult parsed, LayoutAnswer answer)
    {
        var rows = new LayoutComparison(answer).Rows();
        var row = parsed.GetValue(choose) ?? 1;
        return row <= rows.Count
            ? answer.Choose(rows[row - 1].Result)
            : throw Problem(choose, Invariant($"There is no row {row}."), Invariant($"Give at most {rows.Count}."));
    }

    private static void CheckName(ParseResult parsed, Option<string?> flag, string kind, params string[] extensions)
    {
        if (parsed.GetValue(flag) is { } path && !extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        {
            throw Problem(flag, $"'{path}' is not the name of {kind}.", $"End it with {string.Join(" or ", extensions)}.");
        }
    }

    private static InvalidInputException Problem(Option flag, string cause, string remedy) =>
        new(new InputProblem(cause, remedy) { Field = flag.Name });
}
