namespace BlockStacking;

/// <summary>Pallets joining or leaving one lot at one moment.</summary>
/// <param name="Time">When.</param>
/// <param name="Sku">The SKU's place in the list of loads.</param>
/// <param name="Lot">The lot's number. It keeps it if it empties and is filled again.</param>
/// <param name="Pallets">Positive for arrivals and negative for departures; never 0.</param>
/// <param name="Level">The pallets in the lot afterwards.</param>
internal readonly record struct LotChange(double Time, int Sku, int Lot, int Pallets, int Level)
{
    /// <summary>The pallets in the lot beforehand.</summary>
    public int LevelBefore => Level - Pallets;
}
