namespace BlockStacking;

/// <summary>One thing wrong with an input: where it is, why it is wrong and how to mend it.</summary>
/// <param name="Cause">What is wrong, as a sentence.</param>
/// <param name="Remedy">What to do about it, as a sentence.</param>
public sealed record InputProblem(string Cause, string Remedy)
{
    /// <summary>The SKU concerned, if any.</summary>
    public string? Sku { get; init; }

    /// <summary>The field or setting concerned, such as <c>demand_rate</c>.</summary>
    public string? Field { get; init; }

    /// <summary>The row of the file, counted from 1 as a spreadsheet does.</summary>
    public int? Row { get; init; }

    /// <summary>The column of the file, as its user would find it.</summary>
    public string? Column { get; init; }

    /// <summary>Place, cause and remedy on one line.</summary>
    public override string ToString()
    {
        string?[] places =
        [
            Row is null ? null : FormattableString.Invariant($"row {Row}"),
            Column is null ? null : $"column {Column}",
            Sku is null ? null : $"SKU '{Sku}'",
            Field,
        ];
        var place = string.Join(", ", places.OfType<string>());
        return place.Length == 0 ? $"{Cause} {Remedy}" : $"{place}: {Cause} {Remedy}";
    }
}
