using static System.FormattableString;
using static BlockStacking.Study.ClaimTest;

namespace BlockStacking.Study;

/// <summary>
/// Table 4 cell by cell, within fixed tolerances, and what the paper concludes from it. <see cref="Table4Mean"/> judges the
/// means by their standard errors.
/// </summary>
internal static class Table4Claims
{
    // The extremes of 30 problems vary more than their mean does, but get no more room.
    private static readonly Dictionary<string, (string Label, double Tolerance)> Metrics = new()
    {
        [Table4Row.Improvement] = ("improvement (%)", 0.5),
        [Table4Row.FiniteDepth] = ("finite depth", 1),
        [Table4Row.InfiniteDepth] = ("infinite depth", 2),
    };

    public static IEnumerable<Claim> Judge(IReadOnlyList<Table4Row> table, IReadOnlyList<ProblemOutcome> outcomes, StudySettings settings)
    {
        if (table.Count == 0)
        {
            return [];
        }

        var fitted = settings.Parts.HasFlag(StudyParts.FittedTable4);
        var conclusions = Conclusions(table, outcomes, fitted ? TestSet.Fitted : TestSet.AsWritten);
        return [.. table.SelectMany(Cells), .. conclusions.Select(claim => claim with { Fitted = fitted })];
    }

    private static IEnumerable<Claim> Cells(Table4Row ours)
    {
        var paper = Published.Beside(ours);
        var (label, tolerance) = Metrics[ours.Metric];
        var fitted = ours.Reading == TestSet.Fitted;
        return [Cell("mean", paper.Mean, ours.Mean), Cell("min", paper.Min, ours.Min), Cell("max", paper.Max, ours.Max)];

        Claim Cell(string name, double published, double value)
        {
            var id = Invariant($"table4.{ours.Reading}.{name}.{ours.Metric}.{ours.SkuCount}");
            var statement = Invariant($"{ours.SkuCount} SKUs, {(fitted ? "fitted" : "as written")}: {name} {label}");
            return new Claim(id, "Table 4", statement, Near, published, value, tolerance) { Fitted = fitted };
        }
    }

    private static IEnumerable<Claim> Conclusions(IReadOnlyList<Table4Row> table, IReadOnlyList<ProblemOutcome> outcomes, string reading)
    {
        const string Source = "Section 4.3";
        var problems = outcomes.Where(outcome => outcome.Set == reading).ToList();
        var won = 100d * problems.Count(problem => problem.Finite.Utilization > problem.Infinite.Utilization) / problems.Count;
        var gain = Mean(Table4Row.Improvement);
        var deeper = 100 * ((Mean(Table4Row.InfiniteDepth) / Mean(Table4Row.FiniteDepth)) - 1);
        var share = 100 * Mean(Table4Row.FiniteDepth) / Mean(Table4Row.InfiniteDepth);
        var paper = Published.Text;
        return
        [
            new("conclusion.improvement", Source, "Mean gain in utilization (%)", Near, paper["improvement"], gain, tolerance: 0.5)
            {
                Words = "about 2",
            },
            new("conclusion.always_better", Source, "Problems that the finite model wins (%)", Near, 100, won) { Words = "all" },
            new("conclusion.deeper", Source, "How much deeper the infinite model builds (%)", Above, paper["infinite_deeper"], deeper),
            new("conclusion.half", "Section 5", "Finite depth over infinite depth (%)", Near, paper["finite_depth_share"], share, 5)
            {
                Words = "nearly half",
            },
        ];

        double Mean(string metric) => table.Where(row => row.Reading == reading && row.Metric == metric).Average(row => row.Mean);
    }
}
