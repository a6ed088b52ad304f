namespace BlockStacking.Layout;

/// <summary>How far one price can move, while the others stay, before another of the layouts that were run is cheaper.</summary>
public sealed class PriceRange
{
    private PriceRange()
    {
    }

    /// <summary>Which price: "trucks", "overflow" or "floor".</summary>
    public string Name { get; private init; } = "";

    /// <summary>The price that was given.</summary>
    public double Price { get; private init; }

    /// <summary>The lowest at which the advice stands, which may be 0.</summary>
    public double Low { get; private init; }

    /// <summary>The highest at which it stands; null if it stands at any.</summary>
    public double? High { get; private init; }

    // Each layout's cost is a straight line in each price, so the advice changes where another's line crosses the best one's.
    internal static IEnumerable<PriceRange> Of(Trials trials, LayoutResult best, IEnumerable<LayoutResult> allowed)
    {
        var prices = trials.Settings.Prices;
        (string Name, double? Price, Func<YearlyCost, double> Part)[] parts =
        [
            ("trucks", prices.TruckHour, cost => cost.Trucks),
            ("overflow", prices.OverflowPalletDay, cost => cost.Overflow),
            ("floor", prices.FloorYear, cost => cost.Floor),
        ];
        var rivals = allowed.Where(result => result != best && result.Fitness.IsFeasible).ToList();
        foreach (var (name, price, part) in parts.Where(part => part.Price is not null && best.Fitness.IsFeasible && rivals.Count > 0))
        {
            double Amount(LayoutResult result) => part(trials.Rule.Costing.Amounts(result.Layout, result.Replications));
            var crossings = (
                from rival in rivals
                let saved = Amount(best) - Amount(rival)
                where Math.Abs(saved) > 1e-9
                select (IsAbove: saved > 0, At: price!.Value + (Math.Max(0, rival.Cost!.Value.Total - best.Cost!.Value.Total) / saved)))
                .ToLookup(crossing => crossing.IsAbove, crossing => crossing.At);
            yield return new PriceRange
            {
                Name = name,
                Price = price!.Value,
                Low = crossings[false].Append(0).Max(),
                High = crossings[true].Cast<double?>().Min(),
            };
        }
    }
}
