using System.CommandLine;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Cli.Options;

/// <summary>The flags that say how the warehouse is worked, what counts as fitting, and what a search may try.</summary>
internal sealed class LayoutOptions
{
    private static readonly LaneRule[] Rules = [LaneRule.NearestFree, LaneRule.BestFit];

    private readonly Option<int?> depths = Flag.Whole("--depths", "The most different bay depths to recommend. [default: 3]", "K");
    private readonly Option<int?> minDepth = Flag.Whole("--min-depth", "The shallowest bay that the search may use. [default: 1]");
    private readonly Option<int?> maxDepth = Flag.Whole("--max-depth", "The deepest bay that the search may use. [default: 50]");
    private readonly Option<double?> effort = Flag.Number("--effort", "Multiplies the work of the search. [default: 1]");
    private readonly Option<double?> growth =
        Flag.Number("--growth", "Plan for this much more of every SKU: 0.1 is 10%. [default: 0]", "SHARE");
    private readonly Option<double?> serviceLevel =
        Flag.Number("--service-level", "The share of time that simulated stock must all have a lane. [default: 0.99]", "SHARE");
    private readonly Option<double?> reserve =
        Flag.Number("--reserve", "The share of lane floor that should still be empty at a history's peak. [default: 0.02]", "SHARE");
    private readonly Option<double?> maxOverflow =
        Flag.Number("--max-overflow", "In place of those two, the share of pallet-time that may find no lane: 0.01 is 1%.", "SHARE");
    private readonly Option<Length?> blockLength = Flag.Length("--max-block-length", "The longest side that a block of lanes may have.");
    private readonly Option<double?> blockArea =
        Flag.Number("--max-block-area", "The most floor in one block: in m² or ft² as the answer is, or else in positions.", "AREA");
    private readonly Option<Length?> toCrossAisle = Flag.Length("--max-to-cross-aisle", "The longest way from a lane to a cross aisle.");
    private readonly Option<Length?> wallGap = Flag.Length("--wall-gap", "The gap between a lane and any wall or column. [default: 0]");
    private readonly Option<Length?> walkway =
        Flag.Length("--walkway", "The width of the way from an exit or a clear area to an aisle. [default: a lane's]");
    private readonly Option<Length?> truckWidth = Flag.Length("--truck-width", "A truck's width, which must fit into a lane.");
    private readonly Option<Length?> deadEnd = Flag.Length("--max-dead-end", "The longest way along aisles that have only one way out.");
    private readonly Option<int?> laneRule =
        Flag.Of("--lane-rule", "How a new lane is chosen. [default: nearest-free]", "nearest-free|best-fit", RuleNamed);
    private readonly Option<bool> separateBatches =
        Flag.Switch("--separate-batches", "Never mix batches in a lane, and ship the oldest batch first.");
    private readonly Option<TimeLength?> batchGap = SimulationOptions.BatchGapFlag();
    private readonly Option<double?> pairedTrips =
        Flag.Number("--paired-trips", "The share of put-aways that fetch a pallet on the way back. [default: 0.5]", "SHARE");

    public void AddRule(Command command) => command.AddAll(depths, minDepth, maxDepth, effort, growth, serviceLevel, reserve, maxOverflow);

    public void AddSite(Command command) => command.AddAll(wallGap, walkway, truckWidth, deadEnd, blockLength, blockArea, toCrossAisle);

    public void AddWork(Command command) => command.AddAll(laneRule, separateBatches, batchGap, pairedTrips);

    /// <summary>The settings that can be checked before the file is read.</summary>
    public LayoutSettings Settings(ParseResult parsed, Footprint? footprint)
    {
        var standard = new LayoutSettings();
        double? Size(Option<Length?> flag, bool isAcrossLanes = false) =>
            parsed.GetValue(flag) is { } length ? LayoutNotation.Size(length, footprint, isAcrossLanes) : null;
        return new LayoutSettings
        {
            LaneRule = parsed.GetValue(laneRule) is { } rule ? Rules[rule] : standard.LaneRule,
            SeparateBatches = parsed.GetValue(separateBatches),
            PairedTrips = parsed.GetValue(pairedTrips) ?? standard.PairedTrips,
            Growth = parsed.GetValue(growth) ?? standard.Growth,
            ServiceLevel = parsed.GetValue(serviceLevel) ?? standard.ServiceLevel,
            Reserve = parsed.GetValue(reserve) ?? standard.Reserve,
            MaxOverflow = parsed.GetValue(maxOverflow) ?? standard.MaxOverflow,
            MostDepths = parsed.GetValue(depths) ?? standard.MostDepths,
            Depths = new DepthRange(parsed.GetValue(minDepth) ?? standard.Depths.Min, parsed.GetValue(maxDepth) ?? standard.Depths.Max),
            Effort = parsed.GetValue(effort) ?? standard.Effort,
            BlockLimits = new() { Length = Size(blockLength), Area = parsed.GetValue(blockArea), ToCrossAisle = Size(toCrossAisle) },
            SiteRules = new()
            {
                WallGap = Size(wallGap) ?? 0,
                Walkway = Size(walkway, isAcrossLanes: true),
                TruckWidth = Size(truckWidth, isAcrossLanes: true),
                MaxDeadEnd = Size(deadEnd),
            },
        };
    }

    public double BatchGap(ParseResult parsed, Inventory inventory) => SimulationOptions.BatchGap(parsed.GetValue(batchGap), inventory);

    /// <summary>Says which of the flags that were given can change nothing, and why.</summary>
    public IEnumerable<string> Unused(ParseResult parsed, bool isSimulated, bool searches)
    {
        string Given(params Option[] flags) =>
            string.Join(", ", flags.Where(flag => parsed.GetResult(flag) is not null).Select(flag => flag.Name));

        if (!searches && Given(depths, minDepth, maxDepth, effort) is [_, ..] ofSearch)
        {
            yield return $"Only a search uses {ofSearch}. Add --search to run one.";
        }

        if (parsed.GetValue(maxOverflow) > 0 && Given(serviceLevel, reserve) is [_, ..] replaced)
        {
            yield return $"--max-overflow takes the place of {replaced}.";
        }
        else if (Given(isSimulated ? reserve : serviceLevel) is [_, ..])
        {
            yield return "--service-level is for a table of SKUs, and --reserve for a history.";
        }
    }

    private static int RuleNamed(string name) =>
        Array.FindIndex(Rules, rule => rule.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
            ? index
            : throw new InvalidInputException($"'{name}' is not a lane rule.", "Give nearest-free or best-fit.");
}
