using BlockStacking.Cli.Terminal;
using BlockStacking.Files.Reading;
using BlockStacking.Planning;

namespace BlockStacking.Cli;

/// <summary>
/// Some code cannot be precompiled, and compiling it is much of a small plan's time. So while one core parses the command and
/// reads the file, another plans a made-up SKU. That plan is thrown away.
/// </summary>
internal static class WarmUp
{
    public static void StartFor(string[] args)
    {
        if (args is ["plan", ..] && Environment.ProcessorCount > 1)
        {
            Vocabulary.StartLoading();
            _ = Task.Run(Rehearse);
        }
    }

    private static void Rehearse()
    {
        var inventory = new Inventory([new Sku("rehearsal", batch: 6, demandRate: 1, stackHeight: 2, productionRate: 3)]);
        var settings = new PlanSettings { Depths = new DepthRange(1, 3), Simulation = new() { Replications = 2, Threads = 1 } };
        PlanSummary.Of(Planner.Plan(inventory, new Warehouse(aisle: 1), settings));
    }
}
