namespace BlockStacking.Files.Reading;

/// <summary>A number about a SKU, with where it came from.</summary>
/// <param name="Value">The number.</param>
/// <param name="Column">Its column.</param>
/// <param name="Unit">What it counts, if the file says.</param>
internal sealed record Detail(double Value, Column Column, Unit? Unit);

/// <summary>What the rows say about one SKU. It is filled in as they go by, and not changed after that.</summary>
/// <param name="name">Its name, with its site if sites are kept apart.</param>
/// <param name="code">Its name as the file has it.</param>
/// <param name="index">Its place in the catalog.</param>
/// <param name="row">The place of its first row among all rows; 0 if it is only in the table of details.</param>
internal sealed class Item(string name, string code, int index, int row)
{
    private Detail?[]? details;

    public string Name => name;

    public string Code => code;

    public int Index => index;

    public int Row => row;

    /// <summary>Whether one of its rows was reported, so that what follows from that need not be.</summary>
    public bool IsFaulty { get; set; }

    /// <summary>Whether its name has a word such as "total", though its figure was no sum of the rows above.</summary>
    public bool MentionsTotal { get; init; }

    /// <summary>Its row in the table of details, if there is one.</summary>
    public Item? Source { get; init; }

    public Detail? this[Field field]
    {
        get => details?[Array.IndexOf(Field.Details, field)];
        set => (details ??= new Detail?[Field.Details.Length])[Array.IndexOf(Field.Details, field)] = value;
    }

    /// <summary>The positions that so many pallets take. A part-filled pallet takes a whole one.</summary>
    public static double WholePallets(double pallets) => Math.Ceiling(pallets - 1e-6);
}
