namespace BlockStacking.Study;

/// <summary>One test problem: some of a set's SKUs, by their places in it, and the warehouse that they share.</summary>
internal sealed record TestProblem(Warehouse Warehouse, IReadOnlyList<int> Members)
{
    /// <summary>This problem's entries of a list that has one for each SKU of the set.</summary>
    public List<T> Pick<T>(IReadOnlyList<T> bySku) => [.. Members.Select(place => bySku[place])];
}
