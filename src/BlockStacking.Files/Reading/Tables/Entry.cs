namespace BlockStacking.Files.Reading;

/// <summary>One row of a history. Millions are held at once, so it is kept to 24 bytes.</summary>
/// <param name="Time">When.</param>
/// <param name="Amount">The count or the signed quantity, in the file's own unit.</param>
/// <param name="Sku">The SKU's place in the <see cref="Catalog"/>.</param>
/// <param name="Row">The row of the file.</param>
internal readonly record struct Entry(double Time, double Amount, int Sku, int Row) : IComparable<Entry>
{
    public int CompareTo(Entry other) => Time != other.Time ? Time.CompareTo(other.Time) : Row.CompareTo(other.Row);
}
