using BlockStacking.Planning;

namespace BlockStacking.Layout;

/// <summary>What an engineer would ask about a hall before painting its plan.</summary>
internal static class SiteWarnings
{
    private const int MostNamed = 4;

    public static IEnumerable<string> Of(HallPlan plan, SiteRules rules)
    {
        var hall = plan.Hall;
        var marking = plan.Marking;
        if (hall.Doors.All(door => door.Use != DoorUse.Exit))
        {
            yield return "The hall has no exit, so lanes may stand before one. Mark each fire exit as a door for people: "
                + "its use is exit, and in a painted sheet it is an E.";
        }

        if (WalledIn(plan, rules.WalkwayIn(hall)).ToList() is [_, ..] rooms)
        {
            yield return $"The plan leaves no way to {Some(rooms)}. If people need one, give its door as an exit.";
        }

        if (SiteBreaches.Unreached(marking, rules).FindAll(destination => !destination.IsExit) is [_, ..] areas)
        {
            yield return $"Nobody can walk to {Some(areas.ConvertAll(area => area.Name))}. Leave a way to it, or mark it as blocked.";
        }

        // A lorry's load needs more floor than the aisle that passes its dock.
        var rows = BlockSizes.Rows(marking.Boxes);
        var cramped = marking.Site.Doors
            .Where(door => door.OutShare > 0 && marking.Site.Outline.WallAt(door.At) is not null)
            .Where(door => !marking.Site.Clear.Exists(door.Threshold.Touches) && rows.Exists(door.Threshold.Grown(hall.Truck).Overlaps))
            .Select(door => door.At.ToString())
            .Distinct();
        if (cramped.ToList() is [_, ..] docks)
        {
            yield return $"There is no room to stage a load at the {(docks.Count == 1 ? "dock" : "docks")} at {Some(docks)}. "
                + "Give a clear area there, if loads wait for their lorry inside.";
        }
    }

    // Named blocked areas that have no door of their own, and that no aisle, walkway or clear area runs along.
    private static IEnumerable<string> WalledIn(HallPlan plan, double walkway)
    {
        var hall = plan.Hall;
        var ways = hall.Aisles.Concat(hall.Walkways).Concat(hall.Clear).Select(Box.Of).ToList();
        return from area in hall.Blocked
               let box = Box.Of(area)
               where !string.IsNullOrWhiteSpace(area.Name) && !hall.Doors.Any(door => box.Contains(Box.Between(door.At, door.At)))
               where !ways.Exists(box.Grown(walkway).Overlaps)
               select Phrases.Quoted(area.Name!);
    }

    private static string Some(List<string> names) => names.Count <= MostNamed
        ? string.Join(" or ", names)
        : FormattableString.Invariant($"{string.Join(", ", names.Take(MostNamed - 1))} or {names.Count - MostNamed + 1} others");
}
