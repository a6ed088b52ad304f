namespace BlockStacking.Planning;

/// <summary>
/// A SKU's stock through one cycle, in equal steps from its fullest to its emptiest. It is the stock profile sorted,
/// so a random moment of it has the right distribution, whatever the true order of the levels.
/// </summary>
internal sealed class CycleShape
{
    public const int StepBits = 10;
    public const int Steps = 1 << StepBits;

    // A plan keeps a shape for every SKU, so each stair is packed into a byte or two for its drop and for its length.
    private readonly byte[] stairs;

    /// <param name="most">The highest level.</param>
    /// <param name="levelAt">The level with this share of the cycle gone. It is asked in rising order, and never rises.</param>
    private CycleShape(int most, Func<double, int> levelAt)
    {
        Most = most;
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        var above = most;
        var level = levelAt(Middle(0));
        var length = 1;
        for (var step = 1; step <= Steps; step++)
        {
            var next = step < Steps ? levelAt(Middle(step)) : -1;
            if (next != level)
            {
                writer.Write7BitEncodedInt(above - level);
                writer.Write7BitEncodedInt(length);
                above = level;
                level = next;
                length = 0;
            }

            length++;
        }

        stairs = bytes.ToArray();
    }

    /// <summary>The highest level, however briefly it lasts.</summary>
    public int Most { get; }

    public static CycleShape Of(StockProfile profile)
    {
        var level = profile.PeakStock;
        return new CycleShape(profile.PeakStock, gone =>
        {
            while (profile.ShareAtLeast(level) < gone)
            {
                level--;
            }

            return level;
        });
    }

    /// <summary>
    /// The shape that the formulas imply. They know only the mean cycle stock I, and spread it evenly from 1 to 2I − 1.
    /// Below one pallet, it is there I of the time.
    /// </summary>
    public static CycleShape Even(double cycleStock, int safetyStock)
    {
        var peak = (2 * cycleStock) - 1;
        var most = (int)Math.Ceiling(Math.Max(cycleStock, peak) - 1e-9);
        return new CycleShape(safetyStock + most, gone => safetyStock + Level(left: 1 - gone));

        int Level(double left)
        {
            if (cycleStock >= 1)
            {
                return (int)Math.Ceiling(left * peak);
            }

            return left > 1 - cycleStock ? 1 : 0;
        }
    }

    /// <summary>Fills in, for each step, the lanes of this capacity that its level takes.</summary>
    public void FillLanes(Span<int> lanes, int capacity)
    {
        using var reader = new BinaryReader(new MemoryStream(stairs));
        var level = Most;
        while (!lanes.IsEmpty)
        {
            level -= reader.Read7BitEncodedInt();
            var length = reader.Read7BitEncodedInt();
            lanes[..length].Fill(StockProfile.LanesFor(level, capacity));
            lanes = lanes[length..];
        }
    }

    private static double Middle(int step) => (step + 0.5) / Steps;
}
