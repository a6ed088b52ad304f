using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>The periods of a SKU table's two rates, and the factors that put both into one unit of time.</summary>
internal sealed class Rates
{
    private readonly TableReading reading;
    private readonly Period? demand;
    private readonly Period? production;

    /// <param name="reading">The table.</param>
    /// <param name="inDemandCells">The period written beside a demand rate, as in "6/day".</param>
    /// <param name="inProductionCells">The same for the production rates.</param>
    public Rates(TableReading reading, Period? inDemandCells, Period? inProductionCells)
    {
        this.reading = reading;
        var (ofDemand, demandDoubt) = Per(Field.DemandRate, reading.Options.DemandPer, inDemandCells);
        var (ofProduction, productionDoubt) = Per(Field.ProductionRate, reading.Options.ProductionPer, inProductionCells);
        var hasBoth = reading.Has(Field.ProductionRate);
        demand = ofDemand ?? (hasBoth ? ofProduction : null);
        production = ofProduction ?? (hasBoth ? ofDemand : null);
        Remark?[] remarks =
        [
            demandDoubt,
            productionDoubt,
            ofDemand is null ? UnknownPeriod(Field.DemandRate, Field.ProductionRate, ofProduction, Flags.DemandPer) : null,
            ofProduction is null ? UnknownPeriod(Field.ProductionRate, Field.DemandRate, ofDemand, Flags.ProductionPer) : null,
            hasBoth ? Converted(ofDemand, ofProduction) : null,
        ];
        Remarks = [.. remarks.OfType<Remark>()];
    }

    public IReadOnlyList<Remark> Remarks { get; }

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

    /// <summary>How many of the rates' units of time make a span; 1 if either is not known.</summary>
    public double InUnit(Period? span) => span?.Seconds / Unit?.Seconds() ?? 1;

    private Remark? Converted(Period? ofDemand, Period? ofProduction)
    {
        if (ofDemand is { } to && ofProduction is { } from && to.Unit != from.Unit)
        {
            var factor = to.Unit.Seconds() / from.Seconds;
            var note = Invariant($"Production per {from} was multiplied by {factor:G6} to make it per {to.Unit.Word()}, ")
                + "as if the line ran round the clock.";
            var isOfShifts = reading.Options.ProductionPer is null && (from.Unit < TimeUnit.Day || to.Unit < TimeUnit.Day);
            var confirm = new ReadingChoice("it does", [Flags.ProductionPer, from.Unit.Word()]) { Confirms = true };
            const string Remedy = "If it does not, give its output per day.";
            var spot = reading[Field.ProductionRate]!.Spot;
            return isOfShifts ? Remark.Doubt(Topic.RatePeriod, spot, note, Remedy, confirm) : Remark.Note(note);
        }

        if (ofDemand is null == ofProduction is null || (ofDemand is not null && reading.Options.DemandPer is not null))
        {
            return null;
        }

        var (field, flag) = ofDemand is null ? (Field.DemandRate, Flags.DemandPer) : (Field.ProductionRate, Flags.ProductionPer);
        var cause = $"Only one rate states its unit, so both were taken as per {demand}.";
        return Remark.Doubt(Topic.RatePeriod, reading[field]?.Spot ?? default, cause, Choices(flag));
    }

    // "Per shift" beside "per day" cannot be converted, and must not be taken for the same unit.
    private Remark? UnknownPeriod(Field field, Field other, Period? otherPeriod, string flag)
    {
        if (reading[field] is not { Heading.Measure.UnknownPeriod: { } word } column || reading[other] is not { } otherColumn)
        {
            return null;
        }

        const string Remedy = "Convert it to a rate per hour, day, week, month or year, and say which.";
        var otherWord = otherPeriod?.ToString() ?? otherColumn.Heading.Measure.UnknownPeriod ?? word;
        var cause = $"This rate is per {word}, whose length is not known, and the other is per {otherWord}.";
        return otherWord == word ? null : Remark.Problem(column.Spot, cause, Remedy, flag);
    }

    private (Period?, Remark?) Per(Field field, TimeUnit? given, Period? inCells)
    {
        var column = reading[field];
        var stated = column?.Heading.Measure.Period ?? inCells;
        var period = given is { } asked ? new Period(asked) : stated;
        var cause = $"Column {column?.Label} was read per {period}, as you said, and not per {stated}.";
        return (period, stated is null || stated == period ? null : Remark.Doubt(Topic.RatePeriod, column?.Spot ?? default, cause));
    }
}
