using System.CommandLine;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Cli.Options;

/// <summary>The flags that turn travel into truck hours, and layouts into money.</summary>
internal sealed class CostOptions
{
    private readonly Option<string?> speed = Flag.Text("--truck-speed", "A truck's mean speed, which gives truck hours a year.", "1.7m/s");
    private readonly Option<TimeLength?> handling =
        Flag.Of("--handling-time", "The time to pick a pallet up, and again to set it down.", "30s", TimeLength.Parse);
    private readonly Option<double?> hoursPerDay =
        Flag.Number("--hours-per-day", "The hours in which the busiest day's moves are made. [default: 8]", "HOURS");
    private readonly Option<double?> truckCost = Flag.Number("--truck-cost", "The price of an hour of a truck and its driver.", "PER_HOUR");
    private readonly Option<double?> overflowCost =
        Flag.Number("--overflow-cost", "The price of a pallet without a lane for a day. A layout then need not fit.", "PER_PALLET_DAY");
    private readonly Option<double?> floorCost =
        Flag.Number("--floor-cost", "The price of a year of one m², ft² or position, as the answer is.", "PER_AREA_YEAR");

    public void AddTo(Command command) => command.AddAll(speed, handling, hoursPerDay, truckCost, overflowCost, floorCost);

    public Prices Prices(ParseResult parsed) => new()
    {
        TruckHour = parsed.GetValue(truckCost),
        OverflowPalletDay = parsed.GetValue(overflowCost),
        FloorYear = parsed.GetValue(floorCost),
    };

    public Trucks? Trucks(ParseResult parsed, Footprint? footprint)
    {
        if (parsed.GetValue(speed) is { } text)
        {
            var trucks = new Trucks(LayoutNotation.ParseSpeed(text, footprint), parsed.GetValue(handling)?.In(TimeUnit.Second) ?? 0);
            return trucks with { HoursPerDay = parsed.GetValue(hoursPerDay) ?? trucks.HoursPerDay };
        }

        return new Option[] { handling, hoursPerDay, truckCost }.FirstOrDefault(flag => parsed.GetResult(flag) is not null) is { } idle
            ? throw new InvalidInputException($"{idle.Name} has no use without the trucks' speed.", "Give --truck-speed too, as in 1.7m/s.")
            : null;
    }
}
