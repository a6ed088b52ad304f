using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>What the tables add up to, before the audit has had its say.</summary>
/// <param name="Kind">Which kind of table they are.</param>
/// <param name="TimeUnit">The unit of the rates or times.</param>
/// <param name="HeightUnit">The unit of the pallet heights.</param>
internal sealed record Contents(InventoryKind Kind, TimeUnit? TimeUnit, LengthUnit HeightUnit)
{
    /// <summary>The SKUs of a SKU table; null for a history.</summary>
    public IReadOnlyList<Sku>? Skus { get; init; }

    /// <summary>Null for a SKU table, and for a history that is at fault.</summary>
    public StockHistory? History { get; init; }

    public IReadOnlyList<double>? Throughput { get; init; }

    /// <summary>The date at time 0, if the times are dates.</summary>
    public DateTime? Origin { get; init; }

    /// <summary>The time of the last count or movement.</summary>
    public double LastTime { get; init; }
}
