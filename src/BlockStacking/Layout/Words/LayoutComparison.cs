using System.Globalization;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Layout;

/// <summary>An answer's layouts side by side, as the rows and cells of a table.</summary>
/// <param name="answer">The answer.</param>
public sealed class LayoutComparison(LayoutAnswer answer)
{
    private readonly Footprint? footprint = Guard.NotNull(answer).Best.Layout.Footprint;

    /// <summary>The unit of travel: m, ft or pallet lengths.</summary>
    public string LengthUnit => footprint?.Unit.Symbol() ?? "pallet lengths";

    /// <summary>The unit of <see cref="Area"/>: m², ft² or positions.</summary>
    public string AreaUnit => footprint?.AreaUnit ?? "positions";

    private string NameOfBest => answer switch
    {
        { IsChosen: true } => "Chosen",
        { Best.Fitness.IsShort: true } => "Closest",
        _ => "Recommended",
    };

    /// <summary>A share as a percentage, with enough decimals to tell a small one from none.</summary>
    public static string Percent(double share) => share switch
    {
        0 => "0%",
        < 1e-5 => "<0.001%",
        < 0.001 => Invariant($"{100 * share:0.000}%"),
        _ => Invariant($"{100 * share:0.0}%"),
    };

    /// <summary>The building's volume by kind, as shares that add up to 1.</summary>
    public static IReadOnlyList<(string Name, double Share)> Volumes(LayoutResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        var use = result.Figures;
        (string Name, double Volume)[] parts =
        [
            ("Pallets", use.Occupied), ("Honeycombing", use.Honeycombing), ("Above stacks", use.AboveStack),
            ("Aisles", use.Aisle), ("Empty lanes", use.EmptyLanes), ("Unused floor", use.Unused),
        ];
        return [.. parts.Select(part => (part.Name, part.Volume / (use.Occupied + use.Waste)))];
    }

    /// <summary>So many floor positions in <see cref="AreaUnit"/>.</summary>
    public double Area(double positions) => footprint?.Area(positions) ?? positions;

    /// <summary>The layouts that play a part, each with its name. One layout may play several.</summary>
    public IReadOnlyList<(string Name, LayoutResult Result)> Roles()
    {
        (string Name, LayoutResult? Result)[] roles =
        [
            (NameOfBest, answer.IsSearch || answer.Present is null ? answer.Best : null),
            ("Your layout", answer.Present),
            ("No worse than yours", answer.NoWorse == answer.Best ? null : answer.NoWorse),
            ("Yours, one change", answer.OneChange?.Result),
            (answer.Freer?.Fitness.IsShort == true ? "Least overflow" : "Freer design", answer.Freer),
            (Invariant($"Paper's depth ({answer.PaperDepth?.Value})"), answer.PaperDepth?.Result),
            (Invariant($"Aisle formula ({answer.AisleFormula?.Value:0.0} aisles)"), answer.AisleFormula?.Result),
        ];
        return [.. roles.Where(role => role.Result is not null).Select(role => (role.Name, role.Result!))];
    }

    /// <summary>The rows of the table that the tool prints: the roles, and after a search a few of the trade-off.</summary>
    internal IReadOnlyList<(string Name, LayoutResult Result)> Rows() =>
        answer.IsSearch ? [.. Roles(), .. TradeOff(most: 5).Select((result, i) => (i == 0 ? "Trade-off" : "", result))] : Roles();

    /// <summary>A few layouts along the trade-off: those that fit and the next one, or the closest if none fits.</summary>
    /// <param name="most">How many, 3 or more.</param>
    public IReadOnlyList<LayoutResult> TradeOff(int most)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(most, 3);
        var fitting = answer.TradeOff.Where(result => result.Fits).ToList();
        return [.. Ranking.Spread(fitting, most - 1), .. answer.TradeOff.Where(result => !result.Fits).Take(fitting.Count > 0 ? 1 : 3)];
    }

    /// <summary>The figures by which layouts are compared.</summary>
    public IReadOnlyList<(string Header, Func<LayoutResult, string> Cell)> Columns() =>
    [
        ("Aisles + cross", Aisles),
        ("Fits", FitOf),
        ("Overflow", result => Percent(result.Figures.OverflowShare)),
        ($"Spare {AreaUnit}", result => Figure(result, run => Area(run.SpareFloor), "N0")),
        (footprint is null ? "Travel" : $"Travel ({LengthUnit})", result => Figure(result, run => run.TravelPerPallet, "N1")),
        .. OptionalColumns(),
    ];

    /// <summary>A figure, with its confidence interval if it was simulated.</summary>
    internal static string Figure(LayoutResult result, Func<LayoutFigures, double> figure, string format)
    {
        var mean = figure(result.Figures).ToString(format, CultureInfo.InvariantCulture);
        if (result.Replications.Count == 1)
        {
            return mean;
        }

        var margin = result.Estimate(figure).Margin;
        return $"{mean} ± {margin.ToString(margin < 1 ? "N1" : format, CultureInfo.InvariantCulture)}";
    }

    private IEnumerable<(string Header, Func<LayoutResult, string> Cell)> OptionalColumns()
    {
        if (OverflowCharge.MattersIn(answer))
        {
            yield return ("Of it for overflow", result => Invariant($"{result.Figures.TravelForOverflow:N1}"));
        }

        if (answer.Best.Fleet is not null)
        {
            yield return ("Trucks", result => Invariant($"{result.Fleet!.TrucksAtPeak:N2}"));
        }

        if (answer.Best.Cost is not null)
        {
            yield return ("Cost a year", result => Invariant($"{result.Cost!.Value.Total:N0}"));
        }

        if (answer.Present?.Cost is { } today)
        {
            yield return ("Saving", result => Invariant($"{Math.Round(today.Total - result.Cost!.Value.Total) + 0.0:N0}"));
        }
    }

    private static string FitOf(LayoutResult result) => result switch
    {
        { IsTight: true } => "tight",
        { Fits: true } => "yes",
        _ => "no",
    };

    private static string Aisles(LayoutResult result) => result.Layout switch
    {
        FloorPlan plan => Invariant($"{plan.Aisles.Count} + {plan.CrossAisles.Count}"),
        HallPlan hall => Invariant($"{hall.AisleCount} + {hall.CrossAisleCount}"),
        _ => "-",
    };
}
