using System.Numerics;
using System.Runtime.InteropServices;

namespace BlockStacking.Layout;

/// <summary>
/// The empty lanes that a <see cref="LaneRule"/> chooses from. Nearness is <see cref="Lane.Distance"/>, then the lane's
/// number.
/// </summary>
public sealed class FreeLanes
{
    private readonly Lane[] nearestFirst;
    private readonly int[] rankOf;
    private readonly List<int> depths = [];

    // Bit r stands for the lane of rank r. There is one set for each depth, and at index 0 one for all lanes.
    private readonly ulong[]?[] bits;
    private readonly int[] counts;

    internal FreeLanes(LaneSet layout)
    {
        nearestFirst = layout.NearestFirst;
        rankOf = new int[nearestFirst.Length];
        counts = new int[nearestFirst.Max(lane => lane.Depth) + 1];
        bits = new ulong[counts.Length][];
        for (var rank = 0; rank < nearestFirst.Length; rank++)
        {
            rankOf[nearestFirst[rank].Number] = rank;
            Release(nearestFirst[rank]);
        }
    }

    /// <summary>How many lanes are free.</summary>
    public int Count => counts[0];

    /// <summary>The depths of which a lane is free, shallowest first.</summary>
    public ReadOnlySpan<int> Depths => CollectionsMarshal.AsSpan(depths);

    /// <summary>The free lane nearest the docks, of any depth or of one of <see cref="Depths"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">No lane of that depth is free.</exception>
    public Lane Nearest(int? depth = null)
    {
        var words = BitsOf(depth);
        var word = words.IndexOfAnyExcept(0UL);
        return nearestFirst[(word * 64) + BitOperations.TrailingZeroCount(words[word])];
    }

    /// <summary>The free lane farthest from the docks, of any depth or of one of <see cref="Depths"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">No lane of that depth is free.</exception>
    public Lane Farthest(int? depth = null)
    {
        var words = BitsOf(depth);
        var word = words.LastIndexOfAnyExcept(0UL);
        return nearestFirst[(word * 64) + BitOperations.Log2(words[word])];
    }

    /// <summary>Every free lane, nearest first. It walks all lanes, so it is slower than the other two.</summary>
    public IEnumerable<Lane> All() => nearestFirst.Where(Contains);

    internal bool Contains(Lane lane) =>
        lane.Number < rankOf.Length
        && rankOf[lane.Number] is var rank
        && nearestFirst[rank] == lane
        && (bits[0]![rank / 64] & (1UL << rank)) != 0;

    internal int RankOf(Lane lane) => rankOf[lane.Number];

    internal void Take(Lane lane)
    {
        Flip(lane, -1);
        if (counts[lane.Depth] == 0)
        {
            depths.Remove(lane.Depth);
        }
    }

    internal void Release(Lane lane)
    {
        Flip(lane, 1);
        if (counts[lane.Depth] == 1)
        {
            depths.Insert(~depths.BinarySearch(lane.Depth), lane.Depth);
        }
    }

    private void Flip(Lane lane, int change)
    {
        var rank = rankOf[lane.Number];
        foreach (var set in (ReadOnlySpan<int>)[0, lane.Depth])
        {
            (bits[set] ??= new ulong[(rankOf.Length + 63) / 64])[rank / 64] ^= 1UL << rank;
            counts[set] += change;
        }
    }

    private ReadOnlySpan<ulong> BitsOf(int? depth)
    {
        var isFree = depth is { } wanted ? depths.BinarySearch(wanted) >= 0 : Count > 0;
        return isFree
            ? bits[depth ?? 0]
            : throw new ArgumentOutOfRangeException(nameof(depth), depth, "No such lane is free. Choose one of Depths.");
    }
}
