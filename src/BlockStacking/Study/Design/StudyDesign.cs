using BlockStacking.Simulation;

namespace BlockStacking.Study;

/// <summary>The random SKUs of sections 4.2 and 4.3, drawn from Table 3.</summary>
public static class StudyDesign
{
    internal const int Bands = 10;

    /// <summary>The repository of section 4.2 for one regime. That for P = ∞ is the one for P &gt; λ with P dropped.</summary>
    public static IReadOnlyList<StudySku> Repository(Regime regime, StudySettings? settings = null)
    {
        settings ??= StudySettings.Full;
        return regime switch
        {
            Regime.Faster => Draw("faster", settings, random => FasterRates(random, StudyReadings.Table3ProductionLimit)),
            Regime.Slower => Draw("slower", settings, SlowerRates),
            _ => [.. Repository(Regime.Faster, settings).Select(drawn => AtOnce(drawn, settings.Readings))],
        };
    }

    /// <summary>The SKUs of one λ/P band of section 4.3: band 1 is 1–10%, band 2 is 11–20%, and so on to 91–99%.</summary>
    /// <exception cref="InvalidInputException">The band is not from 1 to 10.</exception>
    public static IReadOnlyList<StudySku> Band(int band, StudySettings? settings = null)
    {
        settings ??= StudySettings.Full;
        var (least, most) = BandPercent(Checks.Within("band", band, 1, Bands, "a band"));
        return WithRatio(
            FormattableString.Invariant($"band {band}"), least / 100d, most / 100d, settings.Readings.ProductionLimit, settings);
    }

    internal static (int Least, int Most) BandPercent(int band) => ((10 * band) - 9, Math.Min(10 * band, 99));

    internal static IReadOnlyList<StudySku> WithRatio(
        string name, double least, double most, double productionLimit, StudySettings settings) =>
        Draw(name, settings, random =>
        {
            // The order of the draws decides which SKUs a seed gives.
            var ratio = random.NextUniform(least, most);
            var (production, demand) = FasterRates(random, productionLimit);
            return settings.Readings.RatioSetsDemand ? (production, ratio * production) : (demand / ratio, demand);
        });

    private static (double Production, double Demand) FasterRates(RandomStream random, double productionLimit)
    {
        var demand = random.NextUniform(0.1, 2);
        return (random.NextUniform(demand, productionLimit), demand);
    }

    private static (double Production, double Demand) SlowerRates(RandomStream random)
    {
        var production = random.NextUniform(0.5, 10);
        return (production, random.NextUniform(production, 15));
    }

    private static StudySku[] Draw(string name, StudySettings settings, Func<RandomStream, (double, double)> rates) =>
    [
        .. Enumerable.Range(1, settings.RepositorySize).Select(number =>
            DrawOne(
                FormattableString.Invariant($"{name} #{number}"),
                new RandomStream(settings.Seed, $"table 3, {name}", number),
                rates,
                settings.Readings)),
    ];

    private static StudySku DrawOne(
        string name, RandomStream random, Func<RandomStream, (double, double)> rates, StudyReadings readings)
    {
        var (production, demand) = rates(random);
        var stackHeight = random.NextWhole(2, 5);
        var aisle = Uniform(2, 4, readings.WholeAisles);
        var palletHeight = Uniform(2, 5, readings.WholeHeightsAndCosts);
        var cost = Uniform(50, 500, readings.WholeHeightsAndCosts);
        var batch = EconomicProductionQuantity(production, demand, cost, readings);
        return new StudySku(new Sku(name, batch, demand, stackHeight, production, palletHeight), aisle, cost);

        double Uniform(int least, int most, bool whole) => whole ? random.NextWhole(least, most) : random.NextUniform(least, most);
    }

    private static StudySku AtOnce(StudySku drawn, StudyReadings readings)
    {
        var sku = drawn.Sku.With(productionRate: double.PositiveInfinity);
        if (!readings.InstantKeepsBatch)
        {
            sku = sku.With(batch: EconomicProductionQuantity(sku.ProductionRate, sku.DemandRate, drawn.PalletCost, readings));
        }

        return new StudySku(sku, drawn.Aisle, drawn.PalletCost);
    }

    // The EPQ grows without bound as the rates meet, so the rare SKU that passes the limit is held to it.
    private static int EconomicProductionQuantity(double production, double demand, double palletCost, StudyReadings readings)
    {
        var setup = 5 * palletCost;
        var monthlyHolding = 0.3 / 12 * palletCost;
        var ratio = readings.FiniteRateEoq ? Math.Min(production, demand) / Math.Max(production, demand) : 0;
        var batch = Math.Sqrt(2 * setup * demand * readings.HoursPerMonth / (monthlyHolding * (1 - ratio)));
        return (int)Math.Clamp(Math.Round(batch), 1, Limits.Batch);
    }
}
