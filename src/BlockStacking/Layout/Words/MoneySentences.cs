using static System.FormattableString;

namespace BlockStacking.Layout;

/// <summary>Says what the best layout asks of the trucks, what it costs, and how firmly the prices favour it.</summary>
internal static class MoneySentences
{
    public static IEnumerable<string> Of(LayoutAnswer answer, string areaUnit)
    {
        var best = answer.Best;
        var today = answer.Present == best ? null : answer.Present;
        if (best.Fleet is { } fleet)
        {
            var yours = today?.Fleet is { } other
                ? Invariant($" Your layout takes {other.TruckHours:N0} hours and {other.TrucksAtPeak:N2} trucks.")
                : "";
            yield return Invariant($"{fleet.PalletsPerYear:N0} pallets a year take {fleet.TruckHours:N0} truck hours. ")
                + Invariant($"The busiest day, worked in {answer.Settings.Trucks!.HoursPerDay:0.#} hours, ")
                + Invariant($"keeps {fleet.TrucksAtPeak:N2} trucks busy.{yours}");
        }

        if (best.Cost is { } cost)
        {
            var prices = answer.Settings.Prices;
            (double? Price, double Cost, string Name)[] parts =
            [
                (prices.TruckHour, cost.Trucks, "trucks"),
                (prices.OverflowPalletDay, cost.Overflow, "overflow"),
                (prices.FloorYear, cost.Floor, "floor"),
            ];
            var priced = parts.Where(part => part.Price is not null).Select(part => Invariant($"{part.Cost:N0} for {part.Name}"));
            var saving = today is null ? "" : Saving(today, answer);
            yield return Invariant($"A year costs {cost.Total:N0}: {string.Join(", ", priced)}.{saving}");
        }

        if (answer.PriceRanges.Count > 0)
        {
            var ranges = answer.PriceRanges.Select(range => Range(range, areaUnit));
            yield return "Among the layouts that were run, and moving one price at a time, "
                + $"the advice stands while {string.Join("; ", ranges)}.";
        }
    }

    private static string Saving(LayoutResult today, LayoutAnswer answer)
    {
        var saved = today.Cost!.Value.Total - answer.Best.Cost!.Value.Total;
        var sentence = saved >= 0
            ? Invariant($" That saves {saved:N0} a year against your layout.")
            : Invariant($" That is {-saved:N0} a year more than your layout.");
        if (OverflowCharge.SavingWithout(answer) is not { } without)
        {
            return sentence;
        }

        var outcome = without >= 0 ? Invariant($"saves {without:N0}") : Invariant($"costs {-without:N0} more");
        return $"{sentence} Without the drives that are charged for overflow, it {outcome}.";
    }

    private static string Range(PriceRange range, string areaUnit)
    {
        var what = range.Name switch
        {
            "trucks" => "a truck hour",
            "overflow" => "a pallet-day of overflow",
            _ => $"a year of one {areaUnit.TrimEnd('s')} of floor",
        };
        return (range.Low, range.High) switch
        {
            (0, null) => $"{what} has any price",
            (0, { } high) => $"{what} costs up to {Price(high)}",
            (var low, null) => $"{what} costs {Price(low)} or more",
            (var low, { } high) => $"{what} costs from {Price(low)} to {Price(high)}",
        };
    }

    private static string Price(double price) => price < 1 ? Invariant($"{price:0.####}") : Invariant($"{price:#,0.##}");
}
