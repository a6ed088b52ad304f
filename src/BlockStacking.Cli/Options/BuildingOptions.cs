using System.CommandLine;
using BlockStacking.Files;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Cli.Options;

/// <summary>What the user's building is: a rectangle, a hall from a file, or neither; and the layout that it has today, if any.</summary>
internal sealed record GivenBuilding(Building? Rectangle, Hall? Hall, LaneSet? Present)
{
    public bool HasWalls => Rectangle is not null || Hall is not null;

    public Footprint? Footprint => Rectangle?.Footprint ?? Hall?.Footprint;
}

/// <summary>The walls, the docks and the user's present layout.</summary>
internal sealed class BuildingOptions
{
    private readonly Option<Length?> length =
        Flag.Length("--length", "A rectangle's side along the lanes: in pallets (72), or with a unit (90m).");
    private readonly Option<Length?> width = Flag.Length("--width", "Its side along the aisles, from the front wall to the back.");
    private readonly Option<string?> file = Flag.Text(
        "--building", "A hall of any shape, described in JSON or painted in CSV or Excel. If it has lanes, they are judged.", "HALL");
    private readonly Option<string?> bays =
        Flag.Text("--bays", "Judge this layout: each bay's depth in pallets, from the left. 4x9 is four bays of 9.", "9,9,12,12");
    private readonly Option<string?> aislesAt =
        Flag.Text("--aisles-at", "With --bays: each aisle's centre, from the left wall. [default: together, near the docks]", "10.5,34.5");
    private readonly Option<string?> blocks =
        Flag.Text("--blocks", "With --bays: a bay's lanes in each block between cross aisles, from the front. [default: equal]", "12,30");
    private readonly Option<string?> lanes =
        Flag.Text("--lanes", "Judge these lanes, as count x depth, in place of a building and its bays.", "456x9,120x12");
    private readonly Option<int?> crossAisles =
        Flag.Whole("--cross-aisles", "How many, counting those along the dock walls. [default: searched; with --bays, only those]");
    private readonly Option<Length?> crossAisle = Flag.Length("--cross-aisle-width", "A cross aisle's width. [default: the aisle's]");
    private readonly Option<string[]> docksIn = DockFlag("--dock-in", "An inbound dock");
    private readonly Option<string[]> docksOut = DockFlag("--dock-out", "An outbound dock");

    public void AddTo(Command command) =>
        command.AddAll(length, width, file, bays, aislesAt, blocks, lanes, crossAisles, crossAisle, docksIn, docksOut);

    public int? CrossAisles(ParseResult parsed) => parsed.GetValue(crossAisles);

    public string? File(ParseResult parsed) => parsed.GetValue(file);

    public GivenBuilding Value(ParseResult parsed, Warehouse warehouse, Footprint? footprint, CancellationToken cancellation)
    {
        Option[] ofRectangle = [length, width, bays, aislesAt, blocks, crossAisles, docksIn, docksOut];
        if (parsed.GetValue(lanes) is { } counts)
        {
            Refuse(parsed, [.. ofRectangle, file, crossAisle], "--lanes stands in for the building");
            return new GivenBuilding(null, null, LaneSet.FromCounts(warehouse, LayoutNotation.ParseLanes(counts)));
        }

        if (parsed.GetValue(file) is { } path)
        {
            Refuse(parsed, ofRectangle, "--building describes the whole hall");
            var hall = BuildingFile.Read(path, new Length(warehouse.Aisle), footprint, cancellation);
            var crossWidth = CrossAisleWidth(parsed, hall.Footprint) ?? hall.CrossAisle;
            hall = hall with { ClearHeight = warehouse.ClearHeight, CrossAisle = crossWidth };
            return new GivenBuilding(null, hall, hall.Lanes.Count > 0 ? new HallPlan(hall) : null);
        }

        var building = Rectangle(parsed, warehouse, footprint);
        return new GivenBuilding(building, null, Present(parsed, building));
    }

    private static Option<string[]> DockFlag(string name, string what) => Flag.Texts(
        name,
        $"{what}: front or back, and its distance from the left wall; repeat as needed. [default: the middle of the front]",
        "WALL[:AT]");

    private static void Refuse(ParseResult parsed, Option[] options, string reason, string remedy = "Give one or the other.")
    {
        if (options.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } clash)
        {
            throw new InvalidInputException($"{reason}, so {clash.Name} has no use.", remedy);
        }
    }

    private static Dock[] Docks(ParseResult parsed, Option<string[]> option, Footprint? footprint) =>
        [.. (parsed.GetValue(option) is [_, ..] given ? given : ["front"]).Select(text => LayoutNotation.ParseDock(text, footprint))];

    private double? CrossAisleWidth(ParseResult parsed, Footprint? footprint) =>
        parsed.GetValue(crossAisle) is { } given ? LayoutNotation.Size(given, footprint, isAcrossLanes: true) : null;

    private Building Rectangle(ParseResult parsed, Warehouse warehouse, Footprint? footprint)
    {
        if (parsed.GetValue(length) is not { } along || parsed.GetValue(width) is not { } across)
        {
            throw new InvalidInputException(
                "The building is missing.", "Give --length, along the lanes, and --width, along the aisles; or give --building.");
        }

        var aisle = Math.Round(warehouse.Aisle * (footprint?.Depth ?? 1), 8);
        return new Building(LayoutNotation.Size(along, footprint), LayoutNotation.Size(across, footprint, isAcrossLanes: true), aisle)
        {
            CrossAisle = CrossAisleWidth(parsed, footprint) ?? aisle,
            ClearHeight = warehouse.ClearHeight,
            Footprint = footprint,
            Inbound = Docks(parsed, docksIn, footprint),
            Outbound = Docks(parsed, docksOut, footprint),
        };
    }

    private FloorPlan? Present(ParseResult parsed, Building building)
    {
        if (parsed.GetValue(bays) is not { } depths)
        {
            Refuse(parsed, [aislesAt, blocks], "The search places the aisles", "Give --bays too, or leave it out.");
            return null;
        }

        var even = new FloorPlan(building, LayoutNotation.ParseBays(depths), CrossAisles(parsed));
        var centres = parsed.GetValue(aislesAt)?.Split([',', ';']).Select(Length.Parse);
        var places = centres?.Select(centre => LayoutNotation.Size(centre, building.Footprint));
        var rows = parsed.GetValue(blocks) is { } given ? LayoutNotation.ParseBlocks(given) : even.Blocks;
        var plan = FloorPlan.Placed(building, even.BayDepths, places?.ToList(), rows);
        return plan.CrossAisles.Count == (CrossAisles(parsed) ?? plan.CrossAisles.Count)
            ? plan
            : throw new InvalidInputException(
                "--blocks and --cross-aisles do not agree.", "Give --blocks alone, which sets the cross aisles.");
    }
}
