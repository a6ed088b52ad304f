namespace BlockStacking.Planning;

/// <summary>Finds the best one depth, the best two, and so on. Under one ceiling the least floor is the least waste.</summary>
internal static class Mixing
{
    // Looks at one SKU's floor at one depth: some seconds' worth. Counting work, not time, gives one answer on any machine.
    private const double Effort = 2e10;

    public static IReadOnlyList<DepthMix> Steps(
        Inventory inventory, LaneTable table, PlanSettings settings, IProgress<double> progress, CancellationToken cancellation)
    {
        if (settings.MixSize is not { } wanted)
        {
            return [];
        }

        var allowed = settings.Depths;
        var simulated = settings.Method == PlanMethod.Simulate;
        var floors = new FloorTable([.. allowed.Select(table.Lanes)], [.. allowed.Select(table.FloorPerLane)]);
        var most = Math.Min(wanted, allowed.Count);
        var meter = new WorkMeter(progress, simulated ? 8 * most : most);
        int[] chosen = [table.Curve(allowed).Best.Depth - allowed.Min];
        List<DepthMix> steps = [new(table, [allowed.Min + chosen[0]], null)];
        while (chosen.Length < most && DepthCurve.IsClearlyLess(floors.Least, floors.Total(chosen)))
        {
            // The mix that was asked for gets as much effort as all the smaller ones together.
            var search = new DepthSearch(floors, chosen.Length + 1 == most ? Effort : Effort / most, cancellation);
            var (columns, bound) = search.OneMoreThan(chosen);
            chosen = columns;
            steps.Add(new DepthMix(table, [.. chosen.Select(column => allowed.Min + column).Order()], bound));
            meter.Add(1);
        }

        if (simulated)
        {
            Replicate(steps, inventory.Skus ?? [], table, settings, meter.Part(7 * most), cancellation);
        }

        return steps.AsReadOnly();
    }

    // Running the same random numbers again takes less memory than keeping every SKU's replications until the mix is known.
    private static void Replicate(
        List<DepthMix> steps,
        IReadOnlyList<Sku> skus,
        LaneTable table,
        PlanSettings settings,
        IProgress<double> progress,
        CancellationToken cancellation)
    {
        foreach (var mix in steps)
        {
            mix.Replications = new SpaceUse[settings.Simulation.Replications];
            mix.LanesByRun = mix.Depths.ToDictionary(depth => depth, _ => new double[settings.Simulation.Replications]);
        }

        var measured = SimulatedLanes.Of(skus, table.Warehouse, settings.Depths, settings, progress, cancellation);
        foreach (var (sku, runs) in measured.SelectMany(chunk => chunk).Index())
        {
            foreach (var mix in steps)
            {
                for (var run = 0; run < mix.Replications.Length; run++)
                {
                    var space = runs.InRun(run, mix.DepthOfSku[sku]);
                    mix.Replications[run] = mix.Replications[run].Plus(space);
                    mix.LanesByRun[space.Depth][run] += space.MeanLanes;
                }
            }
        }
    }
}
