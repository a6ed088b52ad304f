using BlockStacking.Simulation;

namespace BlockStacking.Reports;

public sealed partial class Plot
{
    /// <summary>Adds a bar for each mean, with a whisker over its confidence interval.</summary>
    internal Plot BarsWithIntervals(string name, IEnumerable<(string X, Estimate Y)> means, Colour colour)
    {
        var all = means.ToList();
        var margins = PlotValues.Of(all.Select(mean => mean.Y.Margin));
        return Add("bar", name, colour, all.Select(mean => (mean.X, mean.Y.Mean)), ink => new()
        {
            ["marker"] = new { color = Theme.Hex(ink) },
            ["error_y"] = new { type = "data", array = margins, color = Theme.MutedInk, thickness = 1.5, width = 3 },
        });
    }
}
