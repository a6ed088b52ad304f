using System.Globalization;
using BlockStacking.Planning;
using BlockStacking.Simulation;

namespace BlockStacking.Tests.Layout;

/// <summary>Stock for searches to work on.</summary>
internal static class Examples
{
    /// <summary>The drinks bottler of data/examples/skus.csv.</summary>
    public static Inventory Bottler() => new(File.ReadLines(Repository.PathOf("data", "examples", "skus.csv")).Skip(1).Select(line =>
    {
        var cells = line.Split(',');
        double At(int column, double blank = 0) => cells[column] == "" ? blank : double.Parse(cells[column], CultureInfo.InvariantCulture);
        return new Sku(cells[0], (int)At(1), At(2), (int)At(4), At(3, double.PositiveInfinity), At(5), (int)At(6));
    }));

    /// <summary>A simulated history of some of <see cref="Halls.Skus"/>, as totals for each fifth day.</summary>
    public static Inventory History(int seed, int skus = 20, int days = 150) =>
        Totals(Timeline.Simulate(Halls.Skus(skus).Skus, days, seed: seed), step: 5, from: 0, to: days);

    /// <summary>A part of a history, with its arrivals and its departures totalled at the end of each step.</summary>
    public static Inventory Totals(StockHistory history, double step, double from, double to)
    {
        var opening = history.OpeningStock.ToArray();
        foreach (var change in history.Changes.Where(change => change.Time <= from))
        {
            opening[change.Sku] += change.Pallets;
        }

        var totals = history.Changes.Where(change => change.Time > from && change.Time <= to)
            .GroupBy(change => (Time: Math.Min(to, step * Math.Ceiling(change.Time / step)), change.Sku, change.Pallets > 0))
            .Select(moment => new StockChange(moment.Key.Time, moment.Key.Sku, moment.Sum(change => change.Pallets)));
        return new Inventory(new StockHistory(history.Loads, opening, totals, from, to));
    }
}
