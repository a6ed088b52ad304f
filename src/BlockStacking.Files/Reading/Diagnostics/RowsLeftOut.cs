namespace BlockStacking.Files;

/// <summary>Rows that are not part of the inventory, for one reason.</summary>
/// <param name="Reason">Completes "Left out 3 rows …".</param>
/// <param name="Count">How many there are.</param>
/// <param name="Rows">The numbers of the first twenty.</param>
public sealed record RowsLeftOut(string Reason, int Count, IReadOnlyList<int> Rows)
{
    /// <summary>The numbers of the first twenty.</summary>
    public IReadOnlyList<int> Rows { get; init => field = Guard.Copy(value); } = Guard.Copy(Rows);
}
