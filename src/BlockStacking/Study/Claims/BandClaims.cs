using static BlockStacking.Study.ClaimTest;

namespace BlockStacking.Study;

/// <summary>What section 4.3 says of Figures 11 and 12. Where it says "small", we hold it to its own bounds from section 4.2.</summary>
internal static class BandClaims
{
    public static IEnumerable<Claim> Judge(IReadOnlyList<BandRow> bands, StudyReadings readings)
    {
        if (bands.Count == 0)
        {
            return [];
        }

        var gains = bands.Select(band => band.Infinite.UtilizationLost - band.Finite.UtilizationLost);
        Claim[] claims =
        [
            .. ErrorMeasure.Both.SelectMany(measure => Judge(bands, measure)),
            Rises("ratio.gain.rises", "Section 4.3", "the finite model's gain", gains),
        ];
        var fitted = readings.ProductionLimit != StudyReadings.Table3ProductionLimit;
        return claims.Select(claim => claim with { Fitted = fitted });
    }

    private static IEnumerable<Claim> Judge(IReadOnlyList<BandRow> bands, ErrorMeasure measure)
    {
        var name = measure.Name;
        var infinite = bands.Select(band => measure.Of(band.Infinite)).ToList();
        yield return Small("finite", $"Finite model: largest {name} MAPE of any band (%)", bands.Max(band => measure.Of(band.Finite)));
        yield return Small("first_band", $"Infinite model: {name} MAPE for λ/P up to 10% (%)", infinite[0]);
        yield return Rises($"ratio.{name}.rises", measure.BandFigure, $"the infinite model's {name} MAPE", infinite);

        Claim Small(string id, string statement, double ours) =>
            new($"ratio.{name}.{id}", measure.BandFigure, statement, Below, measure.Bound, ours) { Words = "small" };
    }

    private static Claim Rises(string id, string source, string what, IEnumerable<double> values)
    {
        var steps = values.Zip(values.Skip(1), (before, after) => after > before).ToList();
        var statement = $"Steps to the next band at which {what} rises";
        return new(id, source, statement, Near, steps.Count, steps.Count(rose => rose)) { Words = "it rises" };
    }
}
