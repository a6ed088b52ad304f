using BlockStacking.Planning;
using CsCheck;

namespace BlockStacking.Tests.Planning;

/// <summary>Inventories and plans for the planner's tests.</summary>
internal static class Plans
{
    /// <summary>Counts, [date][SKU], from which jagged curves come.</summary>
    public static Gen<int[][]> Counts(int mostSkus, int mostDates) =>
        from skus in Gen.Int[1, mostSkus]
        from dates in Gen.Int[0, 90].Array[skus].Array[1, mostDates]
        where dates.Any(date => date.Any(level => level > 0))
        select dates;

    public static LanePlan Of(Inventory inventory, double aisle = 3, PlanSettings settings = null) =>
        Planner.Plan(inventory, new Warehouse(aisle), settings, cancellation: TestContext.Current.CancellationToken);

    /// <summary>A history in which date t holds <c>counts[t]</c> for one unit of time.</summary>
    public static Inventory History(int[][] counts, int stackHeight) => new(new StockHistory(
        counts[0].Select((_, sku) => new UnitLoad($"{sku}", stackHeight)),
        counts[0],
        counts.Skip(1).SelectMany(
            (date, before) => date.Select((level, sku) => new StockChange(before + 1, sku, level - counts[before][sku]))),
        0,
        counts.Length));

    public static int Lanes(int pallets, int capacity) => (int)Math.Ceiling((double)pallets / capacity);
}
