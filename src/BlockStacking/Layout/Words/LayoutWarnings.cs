using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Layout;

/// <summary>The doubts about a layout answer that could change it.</summary>
internal static class LayoutWarnings
{
    public static IEnumerable<string> Of(LayoutAnswer answer)
    {
        var inventory = answer.Inventory;
        if (inventory.Kind == InventoryKind.Counts && inventory.Throughput is null)
        {
            yield return "Counts show only the net change in stock, so travel misses the pallets that came and went between two counts, "
                + "and gives fast movers too little weight. Any truck hours, and their cost, are too low. "
                + "Add a column of receipts or issues, or use movements.";
        }

        if (inventory.History is null && answer.Best.Replications.Count == 1)
        {
            yield return "One run gives no confidence bound, so the verdict may be luck. Use more replications.";
        }

        foreach (var doubt in StockModelWarnings.OfLayout(inventory, answer.Settings.Simulation).OfType<string>())
        {
            yield return doubt;
        }

        var rules = answer.Settings.SiteRules;
        var judged = answer.Present?.Layout ?? answer.Best.Layout;
        var hasRules = judged is HallPlan || rules != new SiteRules();
        var ofSite = hasRules && judged.OnFloor is { } onFloor ? SiteBreaches.Of(onFloor, rules) : [];
        var subject = judged == answer.Best.Layout ? "Your layout" : "Today's layout";
        foreach (var breach in Breaches(answer.Settings.BlockLimits, judged).Concat(ofSite))
        {
            yield return $"{subject} {breach}.";
        }

        if (judged is HallPlan { Marking: var marking })
        {
            foreach (var doubt in HallDoubts(marking))
            {
                yield return doubt;
            }
        }

        foreach (var doubt in answer.Best.Layout is HallPlan plan ? SiteWarnings.Of(plan, rules) : [])
        {
            yield return doubt;
        }

        if (answer.Best.Layout.Footprint is { HasSideGap: false })
        {
            yield return "The lanes have no side clearance, so loads would touch. Give a side gap, or 0m if the load's width includes it.";
        }

        if (OverflowCharge.Warning(answer) is { } charge)
        {
            yield return charge;
        }

        if (answer.Settings.Trucks is { HandlingTime: 0 })
        {
            yield return "The truck hours count driving alone. Give a handling time to count lifting and setting down too.";
        }
    }

    private static IEnumerable<string> Breaches(BlockLimits limits, LaneSet layout)
    {
        if (!limits.IsSet || layout.OnFloor is not { } marking)
        {
            return [];
        }

        var sizes = BlockSizes.Of(marking);
        (double Size, double? Cap, string What)[] caps =
        [
            (sizes.Length, limits.Length, "a block whose longest side is"),
            (sizes.Area, limits.Area, "a block whose area is"),
            (sizes.ToCrossAisle, limits.ToCrossAisle, "a lane whose way to a cross aisle is"),
        ];
        return caps.Where(cap => !BlockLimits.Within(cap.Size, cap.Cap))
            .Select(cap => Invariant($"has {cap.What} {cap.Size:#,0.#}, above the cap of {cap.Cap:#,0.#}"));
    }

    private static IEnumerable<string> HallDoubts(Marking marking)
    {
        var site = marking.Site;
        if (new FreeSpace(site).CutOff().ToList() is [var first, ..] parts)
        {
            var others = parts.Count > 1 ? $", nor {Phrases.Count(parts.Count - 1, "other small part")}" : "";
            yield return $"No truck can reach the floor around {first.Middle}{others}. Only lanes that open elsewhere can use it.";
        }

        var narrowest = marking.Mouths.Index().MinBy(mouth => mouth.Item.Gap);
        if (2 * narrowest.Item.Gap < site.Hall.Aisle - Box.Tolerance)
        {
            var lane = marking.Boxes[narrowest.Index].Box.Middle;
            yield return Invariant($"The aisle before the lane at {lane} is {2 * narrowest.Item.Gap:0.##} wide, ")
                + Invariant($"less than the {site.Hall.Aisle:0.##} that was given. It is judged as if trucks could use it.");
        }
    }
}
