using BlockStacking.Layout;
using static System.FormattableString;

namespace BlockStacking.Reports;

/// <summary>The part of a layout's report that lets a manager check its costs: the prices, and where any saving comes from.</summary>
internal static class CostSection
{
    public static IEnumerable<(string Label, string Value)> KeyFigures(LayoutAnswer answer)
    {
        if (answer.Best.Cost is not { } cost)
        {
            yield break;
        }

        if (Today(answer) is not { } today)
        {
            yield return ("Cost a year", Invariant($"{cost.Total:N0}"));
            yield break;
        }

        // Rent that is still paid is no cash saving, so the floor stands apart.
        var floorFreed = today.Cost!.Value.Floor - cost.Floor;
        var label = answer.Settings.Prices.FloorYear > 0 ? "Saving a year, apart from floor" : "Saving a year, against today";
        yield return (label, Invariant($"{today.Cost.Value.Total - cost.Total - floorFreed:N0}"));
        if (OverflowCharge.SavingWithout(answer) is { } saving)
        {
            yield return ("The same without the drives charged for overflow", Invariant($"{saving - floorFreed:N0}"));
        }

        if (answer.Settings.Prices.FloorYear > 0)
        {
            yield return ("A year's rent of the floor freed", Invariant($"{floorFreed:N0}"));
        }
    }

    public static void AddTo(ReportPage page, LayoutAnswer answer)
    {
        if (answer.Best.Cost is not { } cost)
        {
            return;
        }

        var prices = answer.Settings.Prices;
        var units = new LayoutComparison(answer);
        Part[] priced =
        [
            new("Trucks", prices.TruckHour, "an hour", year => year.Trucks),
            new("Pallets without a lane", prices.OverflowPalletDay, "a pallet-day", year => year.Overflow),
            new("Floor in use at the peak", prices.FloorYear, $"for one {units.AreaUnit.TrimEnd('s')}", year => year.Floor),
        ];
        var parts = priced.Where(part => part.Price is not null).Append(new("In all", null, "", year => year.Total));
        var table = Table.Of(parts, "A year's cost")
            .Column("For", part => part.Name)
            .Column("Price", part => Invariant($"{part.Price:#,0.####} {part.Per}"))
            .Column("This layout", part => part.Of(cost), "N0");
        var today = Today(answer);
        if (today?.Cost is { } todays)
        {
            table = table.Column("Today", part => part.Of(todays), "N0").Column("Saving", part => part.Of(todays) - part.Of(cost), "N0");
        }

        page.Heading("What it costs").Add(table);
        if (prices.FloorYear is { } rent and > 0 && today?.Cost?.Floor - cost.Floor is { } saved and > 0)
        {
            page.Paragraph(
                "Lanes that are empty even at the peak are not charged for. The rent does not fall, so the saving on floor is cash "
                + Invariant($"only if you can let or use the {saved / rent:N0} {units.AreaUnit} freed. Any growth needs that floor too."));
        }
    }

    private static LayoutResult? Today(LayoutAnswer answer) => answer.Present == answer.Best ? null : answer.Present;

    private sealed record Part(string Name, double? Price, string Per, Func<YearlyCost, double> Of);
}
