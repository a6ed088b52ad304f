using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace BlockStacking.Planning;

/// <summary>Each SKU's floor at each depth, a column for each depth, and the two sums that the search is made of.</summary>
/// <param name="lanes">For each column, every SKU's mean lanes.</param>
/// <param name="floorPerLane">For each column, the floor of one lane.</param>
internal sealed class FloorTable(double[][] lanes, double[] floorPerLane)
{
    private double? least;

    public int Columns => lanes.Length;

    public int Skus => lanes[0].Length;

    /// <summary>How many floors have been looked at.</summary>
    public double Work { get; set; }

    /// <summary>The floor with every SKU at its own best depth.</summary>
    public double Least => least ??= Total(Enumerable.Range(0, Columns));

    public double this[int column, int sku] => lanes[column][sku] * floorPerLane[column];

    public double Total(IEnumerable<int> columns) => Cheapest(columns).Sum();

    /// <summary>Each SKU's least floor among these columns; infinite if there are none.</summary>
    public double[] Cheapest(IEnumerable<int> columns)
    {
        var floors = GC.AllocateUninitializedArray<double>(Skus);
        Array.Fill(floors, double.PositiveInfinity);
        foreach (var column in columns)
        {
            Lower(floors, column, floors);
        }

        return floors;
    }

    /// <summary>Writes each SKU's lesser of its given floor and its floor in the column.</summary>
    public void Lower(ReadOnlySpan<double> floors, int column, Span<double> result)
    {
        var target = MemoryMarshal.Cast<double, Vector256<double>>(result);
        var given = MemoryMarshal.Cast<double, Vector256<double>>(floors);
        var own = MemoryMarshal.Cast<double, Vector256<double>>(lanes[column].AsSpan());
        var scale = floorPerLane[column];
        for (var i = 0; i < own.Length; i++)
        {
            target[i] = Vector256.MinNative(given[i], own[i] * scale);
        }

        for (var sku = own.Length * Vector256<double>.Count; sku < Skus; sku++)
        {
            result[sku] = Math.Min(floors[sku], this[column, sku]);
        }

        Work += Skus + 20;
    }

    /// <summary>
    /// The sum of what <see cref="Lower"/> would write. One vector width everywhere fixes the order of the additions.
    /// </summary>
    public double TotalWith(ReadOnlySpan<double> floors, int column)
    {
        var given = MemoryMarshal.Cast<double, Vector256<double>>(floors);
        var own = MemoryMarshal.Cast<double, Vector256<double>>(lanes[column].AsSpan());
        var scale = floorPerLane[column];
        var sums = Vector256<double>.Zero;
        for (var i = 0; i < own.Length; i++)
        {
            sums += Vector256.MinNative(given[i], own[i] * scale);
        }

        var total = sums[0] + sums[1] + sums[2] + sums[3];
        for (var sku = own.Length * Vector256<double>.Count; sku < Skus; sku++)
        {
            total += Math.Min(floors[sku], this[column, sku]);
        }

        Work += Skus + 20;
        return total;
    }
}
