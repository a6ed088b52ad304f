using BlockStacking.Formulas;
using static BlockStacking.Study.ClaimTest;

namespace BlockStacking.Study;

/// <summary>Each checkable statement of the paper. Where it says "small", we hold it to its own bounds from section 4.2.</summary>
internal static class PaperClaims
{
    private static readonly Measure[] Measures =
    [
        new("depth", errors => errors.MapeDepth, "Figure 12"),
        new("utilization", errors => errors.MapeUtilization, "Figure 11"),
    ];

    public static IEnumerable<Claim> Judge(StudyResult study) =>
    [
        .. Example(),
        .. Design(study),
        .. Measures.SelectMany(measure => Accuracy(study.Accuracy, measure)),
        .. Bands(study.Bands).Select(claim => claim with { Fitted = true }),
        .. Table4Claims.Judge(study),
    ];

    private static IEnumerable<Claim> Example()
    {
        var sku = new Sku("Example 1", batch: 10, demandRate: 1 / 18d, stackHeight: 2, productionRate: 1 / 5d);
        var stock = ExactCycle.Stock(sku);
        var curve = new Warehouse(aisle: 2, aisleShare: 1).Price(stock, new DepthRange(1, 4));
        var whileStocked = curve.At(2).Waste / stock.Profile?.ShareAtLeast(1) ?? 0;
        yield return new(
            "example.waste",
            "Example 1",
            "Mean waste at depth 2 while there is stock (positions)",
            Near,
            Published.Text["example_waste"],
            whileStocked,
            0.005);
        yield return new("example.depth", "Figure 2", "Best depth", Near, Published.Text["example_best_depth"], curve.Best.Depth);
    }

    private static IEnumerable<Claim> Design(StudyResult study)
    {
        const string Source = "Section 4.1";
        var months = Enum.GetValues<Regime>()
            .SelectMany(regime => StudyDesign.Repository(regime, study.Settings))
            .Select(drawn => drawn.Sku.CycleTime / study.Settings.Readings.HoursPerMonth)
            .ToList();
        var sets = Enum.GetValues<Regime>().Select(TestSet.NameOf).ToList();
        var apart = study.Outcomes.Where(outcome => sets.Contains(outcome.Set)).Average(outcome => outcome.IntervalsApart ? 100d : 0);
        yield return new(
            "design.shortest_cycle", Source, "Shortest cycle (months)", Below, Published.Text["shortest_cycle"], months.Min());
        yield return new(
            "design.longest_cycle", Source, "Longest cycle (months)", Above, Published.Text["longest_cycle"], months.Max());
        yield return new(
            "design.intervals", Source, "Problems whose best depth's interval is clear of its neighbours' (%)", Near, 100, apart);
    }

    private static IEnumerable<Claim> Accuracy(IReadOnlyList<AccuracyRow> rows, Measure measure)
    {
        const string Source = "Figures 8–10";
        var (name, id) = (measure.Name, $"accuracy.{measure.Name}");
        var regimes = rows.GroupBy(row => row.Regime, row => measure.Of(row.Finite))
            .Select(errors => (Regime: errors.Key, Single: errors.First(), Several: errors.Skip(1).ToList()))
            .ToList();
        yield return new(
            id, Source, $"Largest {name} MAPE of any set (%)", Below, measure.Bound, rows.Max(row => measure.Of(row.Finite)));
        yield return new(
            $"{id}.range",
            Source,
            $"Largest change in {name} MAPE from 10 to 100 SKUs (points)",
            Below,
            Published.Text[$"mape_{name}_range"],
            regimes.Max(one => one.Several.Max() - one.Several.Min()));
        foreach (var (regime, single, _) in regimes)
        {
            var (figure, label) = regime switch
            {
                Regime.Instant => ("Figure 8", "P = ∞"),
                Regime.Faster => ("Figure 9", "P > λ"),
                _ => ("Figure 10", "P < λ"),
            };
            yield return new(
                $"{id}.{TestSet.NameOf(regime)}",
                figure,
                $"One SKU with {label}: {name} MAPE (%)",
                Below,
                Published.Text[$"single_mape_{name}"],
                single);
        }

        yield return new(
            $"{id}.single_is_better",
            Source,
            $"Multi-SKU sets with a larger {name} MAPE than one SKU",
            Near,
            regimes.Sum(one => one.Several.Count),
            regimes.Sum(one => one.Several.Count(error => error > one.Single)));
    }

    private static IEnumerable<Claim> Bands(IReadOnlyList<BandRow> bands)
    {
        foreach (var measure in Measures)
        {
            var (name, of, figure) = measure;
            var worst = bands.Max(band => of(band.Finite));
            yield return new(
                $"ratio.{name}.finite", figure, $"Finite model: largest {name} MAPE of any band (%)", Below, measure.Bound, worst);
            yield return new(
                $"ratio.{name}.first_band",
                figure,
                $"Infinite model: {name} MAPE for λ/P up to 10% (%)",
                Below,
                measure.Bound,
                of(bands[0].Infinite));
            yield return Rises(
                $"ratio.{name}.rises", figure, $"the infinite model's {name} MAPE", bands.Select(band => of(band.Infinite)));
        }

        var gains = bands.Select(band => band.Infinite.UtilizationLost - band.Finite.UtilizationLost);
        yield return Rises("ratio.gain.rises", "Section 4.3", "the finite model's gain", gains);
    }

    private static Claim Rises(string id, string source, string what, IEnumerable<double> values)
    {
        var steps = values.Zip(values.Skip(1), (before, after) => after > before).ToList();
        return new(id, source, $"Steps to the next band at which {what} rises", Near, steps.Count, steps.Count(rose => rose));
    }

    private sealed record Measure(string Name, Func<ModelErrors, double> Of, string Figure)
    {
        public double Bound => Published.Text[$"mape_{Name}"];
    }
}
