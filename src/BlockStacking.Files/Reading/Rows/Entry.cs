namespace BlockStacking.Files.Reading;

/// <summary>One figure of a history. Millions are held at once, so it is kept to 32 bytes and changed in place.</summary>
/// <param name="Time">When.</param>
/// <param name="Amount">The count or the quantity: as the file has it at first, and later in signed pallets.</param>
/// <param name="Sku">The SKU's place in the catalog.</param>
/// <param name="Row">The row's place among all rows.</param>
/// <param name="Source">The place of its column and unit among the ledger's sources.</param>
/// <param name="Place">The number of its site, location and lot .</param>
internal record struct Entry(double Time, double Amount, int Sku, int Row, int Source, int Place) : IComparable<Entry>
{
    public readonly int CompareTo(Entry other)
    {
        if (Time != other.Time)
        {
            return Time.CompareTo(other.Time);
        }

        return Row != other.Row ? Row.CompareTo(other.Row) : Sku.CompareTo(other.Sku);
    }
}
