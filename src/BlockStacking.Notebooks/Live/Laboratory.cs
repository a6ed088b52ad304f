using BlockStacking.Formulas;
using BlockStacking.Reports;
using BlockStacking.Reports.Lessons;
using static System.FormattableString;

namespace BlockStacking.Notebooks.Live;

/// <summary>
/// One SKU in lanes of one depth, for the page on which a reader sets them. The site's builder draws it first, and the
/// browser again at each change.
/// </summary>
internal sealed class Laboratory
{
    /// <summary>The form. A setting's name is its field in the library's errors, and its key in a link, so it must never change.</summary>
    public static readonly IReadOnlyList<Setting> Settings =
    [
        new("batch", "Batch, Q", "pallets", 120, IsWhole: true),
        new("production_rate", "Production, P", "pallets a day; empty if a batch arrives at once", 5, MayBeEmpty: true),
        new("demand_rate", "Demand, λ", "pallets a day", 2),
        new("stack_height", "Stack height, z", "pallets", 3, IsWhole: true),
        new("aisle", "Aisle, a", "pallets wide", 3),
        new("depth", "Lane depth, x", "pallets", 4, IsWhole: true),
    ];

    private readonly Sku sku;
    private readonly Warehouse warehouse;
    private readonly int depth;
    private readonly int classicalDepth;
    private readonly DepthRange depths;

    /// <param name="values">A number for each of <see cref="Settings"/>, or NaN where it is empty.</param>
    /// <exception cref="InvalidInputException">A value will not do.</exception>
    public Laboratory(IReadOnlyList<double> values)
    {
        var problems = Settings.Zip(values, ProblemWith).OfType<InputProblem>().ToList();
        if (problems.Count > 0)
        {
            throw new InvalidInputException(problems);
        }

        var production = double.IsNaN(values[1]) ? double.PositiveInfinity : values[1];
        sku = new Sku("SKU", batch: (int)values[0], demandRate: values[2], stackHeight: (int)values[3], productionRate: production);
        warehouse = new Warehouse(aisle: values[4]);
        depth = (int)values[5];
        if (depth > Limits.Depth)
        {
            var tooDeep = new InputProblem("These lanes are too deep.", $"Give at most {Limits.Depth}.") { Field = "depth" };
            throw new InvalidInputException(tooDeep);
        }

        // No finite rate wants deeper lanes than the classical formula does.
        classicalDepth = ClosedForm.BestDepth(warehouse, [WithRatio(0)], new DepthRange(1, Limits.Depth));
        depths = new DepthRange(1, Math.Min(Limits.Depth, Math.Max(depth + 2, (2 * classicalDepth) + 2)));
    }

    public static Laboratory AtFirst => new([.. Settings.Select(setting => setting.AtFirst)]);

    private double Ratio => sku.DemandRate / sku.ProductionRate;

    /// <summary>The answer in words, and the figures.</summary>
    public Html Results()
    {
        var curve = warehouse.Price(ExactCycle.Stock(sku), depths);
        var waste = LessonCharts.Waste("The waste at each depth", curve)
            .Markers("Your depth", [(depth, curve.At(depth).Waste)], Colour.Red, 13);
        return Html.Of($"""
            <p class="callout">{Verdict(curve)}</p>
            {Cycle()}
            {Figure(waste)}
            {Figure(Models())}
            """);
    }

    private static InputProblem? ProblemWith(Setting setting, double value)
    {
        var isEmpty = double.IsNaN(value);
        var isInRange = value > 0 && double.IsFinite(value) && (!setting.IsWhole || value % 1 == 0);
        var cause = isEmpty ? "This is empty." : "This is out of range.";
        var remedy = setting.IsWhole ? "Give a whole number, 1 or more." : "Give a number above 0.";
        return isInRange || (isEmpty && setting.MayBeEmpty) ? null : new InputProblem(cause, remedy) { Field = setting.Name };
    }

    private static Html Figure(Plot plot) => ChartHtml.Figure(Plotly.NET.GenericChart.toFigureJson(plot.ToChart()));

    private Sku WithRatio(double ratio) => sku.With(demandRate: 1, productionRate: 1 / ratio);

    private string Verdict(DepthCurve curve)
    {
        var yours = curve.At(depth);
        var best = curve.Best;
        if (yours.Occupied == 0)
        {
            return "Each pallet leaves as the next is made or sooner, so there is nothing to store and no depth is better than another.";
        }

        var result = Invariant($"In lanes {depth} deep, pallets fill {yours.Utilization:0.0%} of the space, ")
            + Invariant($"and {yours.Waste:#,0.0} positions are wasted on average.");
        var advice = yours.Waste <= best.Waste
            ? "No depth wastes less."
            : Invariant($"Lanes {best.Depth} deep are best: they fill {best.Utilization:0.0%} and waste {best.Waste:#,0.0}.");
        var finiteDepth = ClosedForm.BestDepth(warehouse, [sku], depths);
        var formulas = Invariant($"At λ/P = {Ratio:0.###}, the finite model chooses {finiteDepth} and the infinite model {classicalDepth}.");
        return $"{result} {advice} That is an exact count, which the formulas approximate. {formulas}";
    }

    private Html Cycle()
    {
        try
        {
            return Figure(Sliders.Cycle(warehouse, sku, depth, "days"));
        }
        catch (InvalidInputException tooLarge)
        {
            return Html.Of($"""<p class="callout warning">The lanes are not drawn. {tooLarge.Message} The other figures hold.</p>""");
        }
    }

    /// <summary>Each model chooses a depth at each ratio, and the exact cycle says how full those lanes really are.</summary>
    private Plot Models()
    {
        const double LargestRatio = 2;

        // At λ = P nothing is stored, and there is no utilization to draw.
        var ratios = Enumerable.Range(0, 21).Where(step => step != 10).Select(step => step * LargestRatio / 20).Concat([0.95, 1.05]).Order();
        var rows = ratios.Select(ratio =>
        {
            var stock = ExactCycle.Stock(WithRatio(ratio));
            var finiteDepth = ClosedForm.BestDepth(warehouse, [WithRatio(ratio)], depths);
            return (Ratio: ratio, Finite: Priced(stock, finiteDepth), Infinite: Priced(stock, classicalDepth));
        }).ToList();
        return Plot.Panels(
            "The finite and the infinite model across λ/P",
            [
                Panel("The depth that each chooses", "Lane depth (pallets)", use => use.Depth).YRange(0, 1.1 * classicalDepth),
                Panel("How full those lanes really are", "Utilization", use => use.Utilization).PercentY().YRange(0, 1),
            ]);

        SpaceUse Priced(SkuStock stock, int chosen) => warehouse.Price(stock, new DepthRange(chosen, chosen)).Best;

        Plot Panel(string title, string axis, Func<SpaceUse, double> value)
        {
            var plot = new Plot(title, "λ/P, demand over production", axis)
                .Line("Finite model", rows.Select(row => (row.Ratio, value(row.Finite))), Colour.Blue, markers: true)
                .Line("Infinite model", rows.Select(row => (row.Ratio, value(row.Infinite))), Colour.Red, dashed: true);
            return Ratio <= LargestRatio ? plot.VerticalLine(Ratio, "yours") : plot;
        }
    }

    /// <param name="Name">Its key.</param>
    /// <param name="Label">What the form calls it.</param>
    /// <param name="Unit">What it is counted in.</param>
    /// <param name="AtFirst">Its value when the page opens.</param>
    /// <param name="IsWhole">Whether it is a count.</param>
    /// <param name="MayBeEmpty">Whether it may be left out.</param>
    public sealed record Setting(string Name, string Label, string Unit, double AtFirst, bool IsWhole = false, bool MayBeEmpty = false);
}
