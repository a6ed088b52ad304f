using static System.FormattableString;

namespace BlockStacking.Layout;

/// <summary>
/// Tells the travel that is measured from the travel that is charged for overflow. In a full building most arrivals wait for a
/// lane, so a few percent of overflow can double the travel, and would flatter whatever is compared with it.
/// </summary>
internal static class OverflowCharge
{
    private const double ShareThatMatters = 0.01;

    public static bool Matters(LayoutResult? result) =>
        result is { Figures: var figures } && figures.TravelForOverflow > ShareThatMatters * figures.TravelPerPallet;

    public static bool MattersIn(LayoutAnswer answer) => Matters(answer.Best) || Matters(answer.Present);

    public static double TravelWithout(LayoutResult result) => result.Figures.TravelPerPallet - result.Figures.TravelForOverflow;

    /// <summary>The yearly cost if a pallet without a lane travelled as far as any other. The result must have a cost.</summary>
    public static double CostWithout(LayoutResult result, LayoutSettings settings)
    {
        var seconds = settings.Trucks is { } trucks ? result.Fleet!.PalletsPerYear * result.Figures.TravelForOverflow / trucks.Speed : 0;
        return result.Cost!.Value.Total - (seconds / 3600 * (settings.Prices.TruckHour ?? 0));
    }

    /// <summary>The best layout's yearly saving against today's without the charge; null if the charge makes no difference.</summary>
    public static double? SavingWithout(LayoutAnswer answer) =>
        answer is { Present: { } today, Settings.Prices.TruckHour: > 0 } && MattersIn(answer)
            ? CostWithout(today, answer.Settings) - CostWithout(answer.Best, answer.Settings)
            : null;

    public static string? Warning(LayoutAnswer answer)
    {
        if (!MattersIn(answer))
        {
            return null;
        }

        var charged = Matters(answer.Present) ? answer.Present! : answer.Best;
        var whose = charged == answer.Present ? "your layout" : "this layout";
        var share = charged.Figures.TravelForOverflow / charged.Figures.TravelPerPallet;
        var money = answer.Settings switch
        {
            { Prices: { TruckHour: > 0, OverflowPalletDay: > 0 } } =>
                " The cost of trucks includes those drives, so leave them out of the price of overflow.",
            { Trucks: not null } => " The truck hours include those drives.",
            _ => "",
        };
        return Invariant($"Of the travel in {whose}, {100 * share:0}% is a charge for overflow, and was not measured. ")
            + $"Each pallet that finds no lane is taken to go to the building's far corner, and later to any lane that comes free.{money}";
    }
}
