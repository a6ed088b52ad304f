using BlockStacking.Formulas;

namespace BlockStacking.Study;

/// <summary>Measures how much Table 4's means vary by chance, by drawing its SKUs and problems again under many seeds.</summary>
internal static class Table4Resampling
{
    private const int Seeds = 200;

    public static IReadOnlyList<Table4Mean> Judge(IReadOnlyList<Table4Row> asWritten, StudySettings settings)
    {
        if (asWritten.Count == 0)
        {
            return [];
        }

        var papersSize = settings with { RepositorySize = StudySettings.Full.RepositorySize, Problems = StudySettings.Full.Problems };
        var ours = Redraw(settings);
        var papers = papersSize == settings ? ours : Redraw(papersSize);
        var byClosedForms = ByClosedForms(settings).ToDictionary(Key, row => row.Mean);
        return [.. asWritten.Select(row => new Table4Mean(row, byClosedForms[Key(row)], [.. ours[Key(row)]], [.. papers[Key(row)]]))];
    }

    /// <summary>Table 4 as written, priced by the closed forms.</summary>
    public static Table4Row[] ByClosedForms(StudySettings settings)
    {
        var set = TestSet.Table4AsWritten(settings);
        return [.. Table4Row.Summarize(set.Name, set.Problems.Select(problem => Solve(problem.Pick(set.Skus), problem.Warehouse)))];

        Table4Problem Solve(List<Sku> skus, Warehouse warehouse)
        {
            var finite = new Totals(warehouse, skus, ClosedForm.MeanStock);
            var infinite = new Totals(warehouse, skus, sku => (sku.Batch + 1) / 2d);
            var finiteDepth = settings.Depths.MinBy(finite.Floor);
            var infiniteDepth = settings.Depths.MinBy(infinite.Floor);
            var gain = Table4Problem.Gain(finite.Utilization(finiteDepth), finite.Utilization(infiniteDepth), settings.Readings);
            return new Table4Problem(skus.Count, finiteDepth, infiniteDepth, gain);
        }
    }

    private static (int SkuCount, string Metric) Key(Table4Row row) => (row.SkuCount, row.Metric);

    private static ILookup<(int SkuCount, string Metric), double> Redraw(StudySettings settings)
    {
        var tables = new Table4Row[Seeds][];
        Workers.For(Seeds, settings.Threads, i => tables[i] = ByClosedForms(settings with { Seed = i + 1 }), CancellationToken.None);
        return tables.SelectMany(rows => rows).ToLookup(Key, row => row.Mean);
    }

    /// <summary>
    /// A problem's SKUs, added up once. The closed forms' lanes, Σ (I + (zx − 1)/2)/(zx), are Σ ((I − ½)/z)/x + N/2, so two sums
    /// price every depth. Pricing 18,000 problems SKU by SKU would take seconds.
    /// </summary>
    private sealed class Totals(Warehouse warehouse, List<Sku> skus, Func<Sku, double> meanStock)
    {
        private readonly double stacks = skus.Sum(sku => (meanStock(sku) - 0.5) / sku.StackHeight);
        private readonly double occupied = skus.Sum(sku => meanStock(sku) * sku.PalletHeight);

        public double Floor(int depth) => ((stacks / depth) + (skus.Count / 2d)) * (depth + (warehouse.Aisle * warehouse.AisleShare));

        public double Utilization(int depth) => occupied / (Floor(depth) * warehouse.ClearHeight.GetValueOrDefault());
    }
}
