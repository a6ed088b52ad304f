using static System.FormattableString;

namespace BlockStacking;

/// <summary>The chance of each batch size: a distribution scaled to Q, rounded, and at least 1.</summary>
internal readonly struct BatchSizes
{
    // A distribution with no upper end is cut off where larger batches are this rare.
    private const double RarestChance = 1e-8;

    private readonly int mean;
    private readonly double spread;

    // At place n, the chance of n pallets or more. A triangular distribution needs no table.
    private readonly Lazy<double[]>? atLeast;

    /// <exception cref="InvalidInputException">Batches could be above the limit on stock.</exception>
    public BatchSizes(Sku sku, Distribution shape)
    {
        var batch = mean = sku.Batch;
        if (shape.Spread is { } triangular)
        {
            spread = triangular;
            Smallest = At(-1);
            Largest = At(1);
            return;
        }

        double Chance(int size) => size <= 1 ? 1 : shape.ChanceOfAtLeast((size - 0.5) / batch);
        Smallest = LastSizeWhere(size => Chance(size) >= 1 - RarestChance);
        var largest = Largest = LastSizeWhere(size => Chance(size) >= RarestChance);
        CheckSize(sku, largest);
        atLeast = new(() => [.. Enumerable.Range(0, largest + 1).Select(Chance)]);
    }

    public int Smallest { get; }

    public int Largest { get; }

    /// <summary>The size for so many times the SKU's batch.</summary>
    /// <exception cref="InvalidInputException">It is above the limit on stock.</exception>
    public static int Scaled(Sku sku, double multiple)
    {
        var size = (sku.Batch * multiple) + 0.5;
        CheckSize(sku, size);
        return Math.Max(1, (int)size);
    }

    /// <summary>The size for a triangular draw between −1 and 1.</summary>
    public int At(double draw) => Math.Max(1, (int)((mean * (1 + (spread * draw))) + 0.5));

    public double ChanceOf(int size) => ChanceOfAtLeast(size) - ChanceOfAtLeast(size + 1);

    public double ChanceOfAtLeast(int size)
    {
        if (size <= Smallest || size > Largest)
        {
            return size <= Smallest ? 1 : 0;
        }

        if (atLeast is not null)
        {
            return atLeast.Value[size];
        }

        var draw = Math.Clamp((size - 0.5 - mean) / (spread * mean), -1, 1);
        return draw >= 0 ? (1 - draw) * (1 - draw) / 2 : 1 - ((1 + draw) * (1 + draw) / 2);
    }

    private static void CheckSize(Sku sku, double size)
    {
        if (size > Limits.Stock)
        {
            var cause = Invariant($"The distribution of batch sizes reaches beyond the limit of {Limits.Stock:N0} pallets.");
            var remedy = "Check that the batch is in pallets, or give a distribution with a shorter tail.";
            throw new InvalidInputException(new InputProblem(cause, remedy) { Sku = sku.Name, Field = "batch" });
        }
    }

    /// <summary>By bisection, for a condition that holds for 1 and, once it has failed, for no larger size.</summary>
    private static int LastSizeWhere(Func<int, bool> holds)
    {
        var last = 1;
        var beyond = Limits.Stock + 2;
        while (beyond - last > 1)
        {
            var middle = (last + beyond) / 2;
            (last, beyond) = holds(middle) ? (middle, beyond) : (last, middle);
        }

        return last;
    }
}
