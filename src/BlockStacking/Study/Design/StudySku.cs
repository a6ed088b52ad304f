namespace BlockStacking.Study;

/// <summary>One random SKU of Table 3. Rates are in pallets an hour and heights in feet.</summary>
public sealed record StudySku
{
    internal StudySku(Sku sku, double aisle, double palletCost)
    {
        Sku = sku;
        Aisle = aisle;
        PalletCost = palletCost;
    }

    /// <summary>The SKU, with its economic batch.</summary>
    public Sku Sku { get; }

    /// <summary>a, in pallets, for the problem that holds this SKU alone.</summary>
    public double Aisle { get; }

    /// <summary>Dollars a pallet. It cancels out of the batch size, since both costs are multiples of it.</summary>
    public double PalletCost { get; }
}
