namespace BlockStacking.Reports;

public sealed partial class Plot
{
    /// <summary>Adds a short level line over each category, for bounds that differ from one group of bars to the next.</summary>
    internal Plot Bounds(string name, IEnumerable<(string X, double Y)> points) => Add("scatter", name, Colour.Black, points, ink => new()
    {
        ["mode"] = "markers",
        ["marker"] = new { symbol = "line-ew", size = 34, line = new { color = Theme.Hex(ink), width = 2 } },
    });
}
