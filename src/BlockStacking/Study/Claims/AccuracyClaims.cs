using static BlockStacking.Study.ClaimTest;

namespace BlockStacking.Study;

/// <summary>What section 4.2 says of Figures 8–10.</summary>
internal static class AccuracyClaims
{
    private const string Source = "Figures 8–10";

    public static IEnumerable<Claim> Judge(IReadOnlyList<AccuracyRow> rows) =>
        rows.Count == 0 ? [] : ErrorMeasure.Both.SelectMany(measure => Judge(rows, measure));

    private static IEnumerable<Claim> Judge(IReadOnlyList<AccuracyRow> rows, ErrorMeasure measure)
    {
        var name = measure.Name;
        var id = $"accuracy.{name}";
        var alone = rows.Where(row => row.SkuCount == 1).ToDictionary(row => row.Regime, Error);
        var several = rows.Where(row => row.SkuCount > 1).ToList();

        yield return new(id, Source, $"Largest {name} MAPE of any set (%)", Below, measure.Bound, rows.Max(Error));

        var largestChange = several.GroupBy(row => row.Regime, Error).Max(errors => errors.Max() - errors.Min());
        yield return new(
            $"{id}.range",
            Source,
            $"Largest change in {name} MAPE from 10 to 100 SKUs (points)",
            Below,
            Published.Text[$"mape_{name}_range"],
            largestChange);

        foreach (var (regime, error) in alone)
        {
            var (figure, symbol) = Describe(regime);
            var bound = Published.Text[$"single_mape_{name}"];
            yield return new($"{id}.{TestSet.NameOf(regime)}", figure, $"One SKU with {symbol}: {name} MAPE (%)", Below, bound, error);
        }

        var worse = several.Count(row => Error(row) > alone[row.Regime]);
        var statement = $"Multi-SKU sets with a larger {name} MAPE than one SKU";
        yield return new($"{id}.single_is_better", Source, statement, Near, several.Count, worse) { Words = "one SKU does better" };

        double Error(AccuracyRow row) => measure.Of(row.Finite);
    }

    private static (string Figure, string Symbol) Describe(Regime regime) => regime switch
    {
        Regime.Instant => ("Figure 8", "P = ∞"),
        Regime.Faster => ("Figure 9", "P > λ"),
        _ => ("Figure 10", "P < λ"),
    };
}
