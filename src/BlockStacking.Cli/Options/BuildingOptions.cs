using System.CommandLine;
using System.Globalization;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Cli.Options;

/// <summary>The walls, the docks and the user's present layout.</summary>
internal sealed class BuildingOptions
{
    private readonly Option<Length?> length =
        Flag.Length("--length", "The building's side along the lanes: in pallets (72), or with a unit (90m).");
    private readonly Option<Length?> width =
        Flag.Length("--width", "The building's side along the aisles, from the front wall to the back.");
    private readonly Option<string?> bays =
        Flag.Text("--bays", "Judge this layout: each bay's depth in pallets, from the left. 4x9 is four bays of 9.", "9,9,12,12");

    private readonly Option<string?> lanes =
        Flag.Text("--lanes", "Judge these lanes, as count x depth, in place of a building and its bays.", "456x9,120x12");

    private readonly Option<int?> crossAisles =
        Flag.Whole("--cross-aisles", "How many, counting those along the dock walls. [default: searched; with --bays, only those]");

    private readonly Option<Length?> crossAisle = Flag.Length("--cross-aisle-width", "A cross aisle's width. [default: the aisle's]");
    private readonly Option<string[]> docksIn = DockFlag("--dock-in", "An inbound dock");
    private readonly Option<string[]> docksOut = DockFlag("--dock-out", "An outbound dock");

    public void AddTo(Command command) => command.AddAll(length, width, bays, lanes, crossAisles, crossAisle, docksIn, docksOut);

    public int? CrossAisles(ParseResult parsed) => parsed.GetValue(crossAisles);

    /// <summary>The building, which is null for --lanes, and the layout to be judged, which is null for a plain search.</summary>
    public (Building? Building, LaneSet? Present) Value(ParseResult parsed, Warehouse warehouse, Footprint? footprint)
    {
        if (parsed.GetValue(lanes) is { } counts)
        {
            Option[] walls = [length, width, bays, crossAisles, crossAisle, docksIn, docksOut];
            return walls.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false }) is { } clash
                ? throw new InvalidInputException(
                    $"--lanes stands in for the building, so {clash.Name} has no use.", "Give one or the other.")
                : (null, LaneSet.FromCounts(warehouse, Groups(lanes.Name, counts, "456x9,120x12", needsCount: true)));
        }

        var building = Building(parsed, warehouse, footprint);
        if (parsed.GetValue(bays) is not { } depths)
        {
            return (building, null);
        }

        var groups = Groups(bays.Name, depths, "9,9,12,12 or 2x9,2x12", needsCount: false);
        new Checks().Between("bays", groups.Sum(group => (long)group.Count), 1, LayoutLimits.Lanes, "a number of bays").ThrowIfAny();
        int[] bayDepths = [.. groups.SelectMany(group => Enumerable.Repeat(group.Depth, group.Count))];
        return (building, new FloorPlan(building, bayDepths, CrossAisles(parsed)));
    }

    private static Option<string[]> DockFlag(string name, string what) => Flag.Texts(
        name,
        $"{what}: front or back, and its distance from the left wall; repeat as needed. [default: the middle of the front]",
        "WALL[:AT]");

    private static List<(int Count, int Depth)> Groups(string flag, string text, string example, bool needsCount)
    {
        var groups = new List<(int, int)>();
        foreach (var group in text.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            groups.Add(group.Split(['x', 'X', '×']).Select(Whole).ToList() switch
            {
                [int depth] when !needsCount => (1, depth),
                [int count and > 0, int depth] => (count, depth),
                _ => throw new InvalidInputException(
                    $"{flag}: '{group}' cannot be read.", $"Give whole numbers, with depths in pallets, as in {example}."),
            });
        }

        return groups;

        static int? Whole(string digits) =>
            int.TryParse(digits, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    // With a footprint, the library takes every length in its unit. A real length is converted directly, so that 90m stays 90.
    private static double Size(Length size, Footprint? footprint, string flag, bool across) => footprint switch
    {
        null => InputOptions.Along(size, null, flag),
        _ when size.IsReal => size.In(footprint.Unit),
        _ => size.Value * (across ? footprint.Width : footprint.Depth),
    };

    private static Dock[] Docks(ParseResult parsed, Option<string[]> option, Footprint? footprint) =>
    [
        .. (parsed.GetValue(option) is [_, ..] given ? given : ["front"]).Select(text =>
        {
            var parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
            var wall = parts[0].ToLowerInvariant() switch
            {
                "front" => Wall.Front,
                "back" => Wall.Back,
                _ => throw new InvalidInputException(
                    $"{option.Name}: '{parts[0]}' is not a wall with docks.",
                    "Give front or back, where the aisles end, as in back or front:12m."),
            };
            return new Dock(wall, parts is [_, var at] ? Size(Length.Parse(at), footprint, option.Name, across: false) : null);
        }),
    ];

    private Building Building(ParseResult parsed, Warehouse warehouse, Footprint? footprint)
    {
        if ((parsed.GetValue(length), parsed.GetValue(width)) is not ({ } along, { } across))
        {
            throw new InvalidInputException(
                "The building's size is missing.", "Give --length, along the lanes, and --width, along the aisles.");
        }

        var aisle = Math.Round(warehouse.Aisle * (footprint?.Depth ?? 1), 8);
        return new Building(
            Size(along, footprint, length.Name, across: false), Size(across, footprint, width.Name, across: true), aisle)
        {
            CrossAisle = parsed.GetValue(crossAisle) is { } given ? Size(given, footprint, crossAisle.Name, across: true) : aisle,
            ClearHeight = warehouse.ClearHeight,
            Footprint = footprint,
            Inbound = Docks(parsed, docksIn, footprint),
            Outbound = Docks(parsed, docksOut, footprint),
        };
    }
}
