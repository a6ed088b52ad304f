using System.Globalization;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Layout;

/// <summary>Bays, lanes, docks and lengths as people type them, and back.</summary>
public static class LayoutNotation
{
    // Up to so many bays are listed one by one.
    private const int ShortList = 8;

    /// <summary>Reads bay depths such as 9,9,12,12, where 4x9 is four bays of 9.</summary>
    /// <exception cref="InvalidInputException">The text cannot be read.</exception>
    public static IReadOnlyList<int> ParseBays(string text) => Repeated("bays", text, "9,9,12,12 or 2x9,2x12");

    /// <summary>Reads the lanes of a bay in each block, such as 12,30.</summary>
    /// <exception cref="InvalidInputException">The text cannot be read.</exception>
    public static IReadOnlyList<int> ParseBlocks(string text) => Repeated("blocks", text, "12,30");

    /// <summary>Reads counts of lanes by depth, such as 456x9,120x12.</summary>
    /// <exception cref="InvalidInputException">The text cannot be read.</exception>
    public static IReadOnlyList<(int Lanes, int Depth)> ParseLanes(string text) => Groups("lanes", text, "456x9,120x12", needsCount: true);

    /// <summary>Reads a wall and, after a colon, a distance from the left wall, such as back or front:12m.</summary>
    /// <exception cref="InvalidInputException">The text cannot be read.</exception>
    public static Dock ParseDock(string text, Footprint? footprint)
    {
        ArgumentNullException.ThrowIfNull(text);
        var parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
        var wall = parts[0].ToLowerInvariant() switch
        {
            "front" => Wall.Front,
            "back" => Wall.Back,
            _ => throw new InvalidInputException(
                $"{Phrases.Quoted(parts[0])} is not a wall with docks.",
                "Give front or back, where the aisles end, as in back or front:12m. "
                + "For a door in a side wall, describe the hall in a file."),
        };
        return new Dock(wall, parts is [_, var at] ? Size(Length.Parse(at), footprint) : null);
    }

    /// <summary>A length in a building's unit: that of its footprint, or pallets if it has none.</summary>
    /// <param name="length">The length as it was given.</param>
    /// <param name="footprint">The building's footprint.</param>
    /// <param name="isAcrossLanes">Whether a bare number counts lanes' widths, and not positions' depths.</param>
    /// <exception cref="InvalidInputException">The length is in a real unit, and there is no footprint.</exception>
    public static double Size(Length length, Footprint? footprint, bool isAcrossLanes = false)
    {
        if (footprint is null)
        {
            return !length.IsReal
                ? length.Value
                : throw new InvalidInputException(
                    $"A length is {length}, but nothing says how large a pallet is.",
                    "Give --load-width and --load-depth, or give the length in pallets.");
        }

        // A real length is converted directly, so that 90m stays 90.
        var pitch = isAcrossLanes ? footprint.Width : footprint.Depth;
        return length.IsReal ? length.In(footprint.Unit) : length.Value * pitch;
    }

    /// <summary>Reads a speed such as 1.7m/s, 6km/h, 350ft/min or 4mph, and gives it in the building's unit a second.</summary>
    /// <param name="text">The speed. A bare number, for a building in pallets, is pallet lengths a second.</param>
    /// <param name="footprint">The building's footprint.</param>
    /// <exception cref="InvalidInputException">The text cannot be read, or has a real unit and there is no footprint.</exception>
    internal static double ParseSpeed(string text, Footprint? footprint)
    {
        ArgumentNullException.ThrowIfNull(text);
        var parts = text.ToLowerInvariant().Replace("mph", "mi/h", StringComparison.Ordinal).Split('/', StringSplitOptions.TrimEntries);
        var hasNumber = UnitNames.TrySplit(parts[0], out var value, out var name);
        Length? distance = name switch
        {
            "" when footprint is null => new Length(value),
            "km" => Length.Metres(1000 * value),
            "mi" => Length.Feet(5280 * value),
            _ => UnitNames.LengthNamed(name) is { } unit && name.Length > 0 && parts.Length == 2 ? new Length(value, unit) : null,
        };
        var time = parts.Length == 1 && name.Length == 0 ? TimeUnit.Second : UnitNames.TimeNamed(parts[^1]);
        return hasNumber && parts.Length <= 2 && distance is { } length && time is { } per
            ? Size(length, footprint) / per.Seconds()
            : throw new InvalidInputException(
                new InputProblem($"{Phrases.Quoted(text)} is not a speed.", "Give it with its unit, as in 1.7m/s, 6km/h or 350ft/min.")
                {
                    Field = "truck_speed",
                });
    }

    /// <summary>A layout's bays in a few words. A rectangle's are as the command line takes them, with any places of its own.</summary>
    public static string Bays(LaneSet layout)
    {
        ArgumentNullException.ThrowIfNull(layout);
        if (layout is not FloorPlan plan)
        {
            return layout is HallPlan hall ? $"{Phrases.Runs([.. hall.BayDepths.Distinct().Order()])} deep" : layout.ToString();
        }

        var unit = plan.Building.Footprint?.Unit.Symbol();
        var centres = plan.Aisles.Select(aisle => Invariant($"{aisle.Middle:0.######}{unit}"));
        var aisles = plan.Grid.HasPlacedAisles ? $", aisles at {string.Join(',', centres)}" : "";
        var blocks = plan.Grid.HasUnevenBlocks ? $", blocks {string.Join(',', plan.Blocks)}" : "";
        return string.Join(',', Runs(plan).Select(run => run.Bays == 1 ? $"{run.Depth}" : $"{run.Bays}x{run.Depth}")) + aisles + blocks;
    }

    /// <summary>Explains the short form of long bay lists, by its first use; empty if no plan has it.</summary>
    public static string Explanation(IEnumerable<LaneSet> layouts)
    {
        var (bays, depth) = Guard.Each(layouts).OfType<FloorPlan>().SelectMany(Runs).FirstOrDefault(run => run.Bays > 1);
        return bays > 1 ? Invariant($"{bays}x{depth} is {bays} bays, each {depth} deep.") : "";
    }

    private static List<(int Bays, int Depth)> Runs(FloorPlan plan)
    {
        var runs = new List<(int Bays, int Depth)>();
        foreach (var depth in plan.BayDepths)
        {
            if (plan.BayDepths.Count > ShortList && runs is [.., var last] && last.Depth == depth)
            {
                runs[^1] = (last.Bays + 1, depth);
            }
            else
            {
                runs.Add((1, depth));
            }
        }

        return runs;
    }

    private static int[] Repeated(string field, string text, string example)
    {
        var groups = Groups(field, text, example, needsCount: false);
        new Checks().Between(field, groups.Sum(group => (long)group.Count), 1, LayoutLimits.Lanes, $"a number of {field}").ThrowIfAny();
        return [.. groups.SelectMany(group => Enumerable.Repeat(group.Depth, group.Count))];
    }

    private static List<(int Count, int Depth)> Groups(string field, string text, string example, bool needsCount)
    {
        ArgumentNullException.ThrowIfNull(text);
        var remedy = $"Give whole numbers, as in {example}.";
        var groups = new List<(int, int)>();
        foreach (var group in text.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            groups.Add(group.Split(['x', 'X', '×']).Select(Whole).ToList() switch
            {
                [int depth] when !needsCount => (1, depth),
                [int count and > 0, int depth] => (count, depth),
                _ => throw new InvalidInputException(
                    new InputProblem($"{Phrases.Quoted(group)} cannot be read.", remedy) { Field = field }),
            });
        }

        return groups;

        static int? Whole(string digits) =>
            int.TryParse(digits, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) ? number : null;
    }
}
