using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>The periods of a SKU table's two rates, and the factors that put both into one unit of time.</summary>
internal sealed class Rates
{
    private readonly TableReading reading;
    private readonly ReadingLog log;
    private readonly Period? demand;
    private readonly Period? production;

    /// <param name="rows">The table.</param>
    /// <param name="inDemandCells">The period written beside a demand rate, as in "6/day".</param>
    /// <param name="inProductionCells">The same for the production rates.</param>
    public Rates(TableRows rows, Period? inDemandCells, Period? inProductionCells)
    {
        reading = rows.Reading;
        log = rows.Log;
        demand = Per(Field.DemandRate, reading.Options.DemandPer, inDemandCells, Flags.DemandPer);
        production = Per(Field.ProductionRate, reading.Options.ProductionPer, inProductionCells, Flags.ProductionPer);
        RefuseUnknownPeriod(Field.DemandRate, demand, Field.ProductionRate, production, Flags.DemandPer);
        RefuseUnknownPeriod(Field.ProductionRate, production, Field.DemandRate, demand, Flags.ProductionPer);
        if (reading.Has(Field.ProductionRate))
        {
            Tell();
            demand ??= production;
            production ??= demand;
        }
    }

    /// <summary>The unit of both rates once they are scaled; null if the file does not say.</summary>
    public TimeUnit? Unit => reading.Has(Field.DemandRate) ? demand?.Unit : null;

    /// <summary>What the file's demand rates are per, such as 4 weeks; null if it does not say.</summary>
    public Period? DemandPeriod => demand;

    public static IEnumerable<ReadingChoice> Choices(string flag) =>
        new[] { TimeUnit.Hour, TimeUnit.Day, TimeUnit.Week, TimeUnit.Month, TimeUnit.Year }.Select(
            unit => new ReadingChoice($"per {unit.Word()}", [flag, unit.Word()]));

    /// <summary>A rate in <see cref="Unit"/>.</summary>
    /// <param name="field">Which rate it is.</param>
    /// <param name="value">The number in its cell.</param>
    /// <param name="inCell">The period written beside it, if any.</param>
    public double Scaled(Field field, double value, Period? inCell) =>
        (inCell ?? (field == Field.DemandRate ? demand : production)) is { } period && Unit is { } unit && period != new Period(unit)
            ? value * (unit.Seconds() / period.Seconds)
            : value;

    private void Tell()
    {
        if (demand is { } to && production is { } from)
        {
            if (to.Unit != from.Unit)
            {
                var note = Invariant(
                    $"Production per {from} was multiplied by {to.Unit.Seconds() / from.Seconds:G6} to make it per {to.Unit.Word()}, ")
                    + "as if the line ran round the clock.";
                var isOfShifts = reading.Options.ProductionPer is null && (from.Unit < TimeUnit.Day || to.Unit < TimeUnit.Day);
                if (isOfShifts)
                {
                    var confirm = new ReadingChoice("it does", [Flags.ProductionPer, from.Unit.Word()]) { Confirms = true };
                    var remedy = Advice.GiveDailyOutput(confirm);
                    log.Warn(Topic.RatePeriod, reading[Field.ProductionRate]!.Spot, note, remedy, confirm);
                }
                else
                {
                    log.Note(note);
                }
            }
        }
        else if ((demand ?? production) is { } known && (demand is null || reading.Options.DemandPer is null))
        {
            var flag = demand is null ? Flags.DemandPer : Flags.ProductionPer;
            var spot = reading[demand is null ? Field.DemandRate : Field.ProductionRate]?.Spot ?? default;
            var cause = $"Only one rate states its unit, so both were taken as per {known}.";
            log.Warn(Topic.RatePeriod, spot, cause, Advice.Override(flag), Choices(flag));
        }
    }

    // "Per shift" beside "per day" cannot be converted, and must not be taken for the same unit.
    private void RefuseUnknownPeriod(Field field, Period? period, Field other, Period? otherPeriod, string flag)
    {
        if (period is not null || reading[field] is not { Heading.Measure.UnknownPeriod: { } word } column
            || reading[other] is not { } otherColumn)
        {
            return;
        }

        var otherWord = otherPeriod?.ToString() ?? otherColumn.Heading.Measure.UnknownPeriod ?? word;
        if (otherWord != word)
        {
            log.Add(new Finding(
                $"This rate is per {word}, whose length is not known, and the other is per {otherWord}.",
                Advice.ConvertRate(flag),
                new Spot(column.Label, field.Name)));
        }
    }

    private Period? Per(Field field, TimeUnit? given, Period? inCells, string flag)
    {
        var column = reading[field];
        var stated = column?.Heading.Measure.Period ?? inCells;
        if (given is not { } asked)
        {
            return stated;
        }

        if (stated is not null && stated != new Period(asked))
        {
            log.Warn(
                Topic.RatePeriod,
                column?.Spot ?? default,
                $"Column {column?.Label} was read per {asked.Word()}, as " + Advice.AnswerTo(flag) + $" says, and not per {stated}.");
        }

        return new Period(asked);
    }
}
