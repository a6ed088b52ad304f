namespace BlockStacking.Files.Reading;

/// <summary>What the rows read so far have said about one SKU.</summary>
internal sealed class Item(string name, int index, int row)
{
    public string Name => name;

    public int Index => index;

    /// <summary>The first row with this SKU; 0 if it is only in the table of details.</summary>
    public int Row => row;

    public double? StackHeight { get; set; }

    public double? PalletHeight { get; set; }

    public double? UnitsPerPallet { get; set; }

    public double? OpeningStock { get; set; }

    /// <summary>Whether one of its rows was reported, so that what follows from that need not be.</summary>
    public bool IsFaulty { get; set; }

    /// <summary>The whole pallets that hold so many units. A part-filled pallet takes a whole position.</summary>
    public static double Pallets(double units, double unitsPerPallet) => Math.Ceiling((units / unitsPerPallet) - 1e-6);

    public double? Detail(Field field) =>
        field == Field.StackHeight ? StackHeight
        : field == Field.PalletHeight ? PalletHeight
        : field == Field.UnitsPerPallet ? UnitsPerPallet
        : OpeningStock;

    public void SetDetail(Field field, double value)
    {
        StackHeight = field == Field.StackHeight ? value : StackHeight;
        PalletHeight = field == Field.PalletHeight ? value : PalletHeight;
        UnitsPerPallet = field == Field.UnitsPerPallet ? value : UnitsPerPallet;
        OpeningStock = field == Field.OpeningStock ? value : OpeningStock;
    }
}
