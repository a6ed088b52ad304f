namespace BlockStacking.Layout;

/// <summary>Finds the box that a given one overlaps, without looking at them all.</summary>
/// <param name="cell">The side of the squares under which boxes are filed.</param>
internal sealed class BoxIndex<T>(double cell)
    where T : class
{
    private readonly Dictionary<(int, int), List<(Box Box, T Label)>> filed = [];

    public void Add(Box box, T label)
    {
        foreach (var square in SquaresUnder(box))
        {
            filed.TryAdd(square, []);
            filed[square].Add((box, label));
        }
    }

    /// <summary>The label of a box that it overlaps; null if there is none.</summary>
    public T? Overlapping(Box box) =>
        SquaresUnder(box)
            .SelectMany(square => filed.GetValueOrDefault(square) ?? [])
            .FirstOrDefault(other => other.Box.Overlaps(box))
            .Label;

    private IEnumerable<(int, int)> SquaresUnder(Box box) =>
        from x in Between(box.Left, box.Right)
        from y in Between(box.Front, box.Back)
        select (x, y);

    private IEnumerable<int> Between(double from, double to)
    {
        var first = (int)Math.Floor(from / cell);
        return Enumerable.Range(first, (int)Math.Floor(to / cell) - first + 1);
    }
}
