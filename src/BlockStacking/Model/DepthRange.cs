using System.Collections;

namespace BlockStacking;

/// <summary>The lane depths to consider, in floor positions, both ends included.</summary>
public sealed record DepthRange : IEnumerable<int>
{
    /// <summary>The depths from <paramref name="min"/> to <paramref name="max"/>.</summary>
    /// <exception cref="InvalidInputException">The range is empty or out of bounds.</exception>
    public DepthRange(int min, int max)
    {
        new Checks()
            .Between("min_depth", min, 1, Limits.Depth, "a depth")
            .Between("max_depth", max, Math.Clamp(min, 1, Limits.Depth), Limits.Depth, "a depth no less than the minimum,")
            .ThrowIfAny();
        Min = min;
        Max = max;
    }

    /// <summary>Depths 1 to 50.</summary>
    public static DepthRange Default { get; } = new(1, 50);

    /// <summary>The shallowest depth.</summary>
    public int Min { get; }

    /// <summary>The deepest depth.</summary>
    public int Max { get; }

    /// <summary>How many depths there are.</summary>
    public int Count => Max - Min + 1;

    /// <summary>Whether the depth lies in the range.</summary>
    public bool Contains(int depth) => depth >= Min && depth <= Max;

    /// <inheritdoc/>
    public IEnumerator<int> GetEnumerator() => Enumerable.Range(Min, Count).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The range as people write it, such as 5–50.</summary>
    public override string ToString() => FormattableString.Invariant($"{Min}–{Max}");

    internal int IndexOf(int depth)
    {
        new Checks().Between("depth", depth, Min, Max, "one of the depths that were priced,").ThrowIfAny();
        return depth - Min;
    }
}
