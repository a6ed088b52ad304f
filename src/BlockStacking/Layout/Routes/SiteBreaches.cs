using static System.FormattableString;

namespace BlockStacking.Layout;

/// <summary>Finds where a marked-out hall breaks the rules of its site. Each breach ends a sentence that begins "Your layout".</summary>
internal static class SiteBreaches
{
    public static IEnumerable<string> Of(Marking marking, SiteRules rules)
    {
        var site = marking.Site;
        var rows = BlockSizes.Rows(marking.Boxes);
        foreach (var exit in Unreached(marking, rules).Where(destination => destination.IsExit))
        {
            yield return Invariant($"leaves no walkway {rules.WalkwayIn(site.Hall):0.##} wide to {exit.Name}");
        }

        var solids = site.SolidsWithGap(rules.WallGap);
        foreach (var row in rows.Where(row => rules.WallGap > 0 && solids.Exists(row.Overlaps)).Take(1))
        {
            yield return Invariant($"has lanes around {row.Middle} that stand less than {rules.WallGap:0.##} from a wall or a column");
        }

        var narrowest = marking.Boxes.Min(lane => lane.RunsAlongX ? lane.Box.SizeY : lane.Box.SizeX);
        if (!BlockLimits.Within(rules.TruckWidth ?? 0, narrowest))
        {
            yield return Invariant($"has lanes {narrowest:0.##} wide, which a truck {rules.TruckWidth:0.##} wide cannot enter");
        }

        if (rules.MaxDeadEnd is { } cap && DeadEnds.Longest(marking) is var longest && !BlockLimits.Within(longest, cap))
        {
            yield return Invariant($"has a dead end {longest:#,0.#} long, above the cap of {cap:#,0.#}");
        }
    }

    /// <summary>The exits and clear areas to which nobody can walk from the doors, past the rows of lanes.</summary>
    public static List<Destination> Unreached(Marking marking, SiteRules rules)
    {
        var site = marking.Site;
        var width = rules.WalkwayIn(site.Hall);
        var all = Destination.AllOf(site, width, at => at.ToString());
        if (all.Count == 0)
        {
            return all;
        }

        var space = new FreeSpace(site, width, all.SelectMany(destination => destination.Starts), BlockSizes.Rows(marking.Boxes));
        bool IsOnAisle(Destination area) => !area.IsExit && marking.Roads.Exists(aisle => aisle.Adjoins(area.Area, width));
        return all.FindAll(destination => !destination.Starts.Any(space.Reaches) && !IsOnAisle(destination));
    }
}
