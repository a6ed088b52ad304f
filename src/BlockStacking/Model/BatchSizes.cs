namespace BlockStacking;

/// <summary>Table 2's batch size: symmetric triangular about Q, rounded, and at least 1.</summary>
internal readonly record struct BatchSizes(int Mode, double Spread)
{
    public int Smallest { get; } = SizeAt(Mode, Spread, -1);

    public int Largest { get; } = SizeAt(Mode, Spread, 1);

    /// <summary>The size for a triangular draw between −1 and 1.</summary>
    public int At(double draw) => SizeAt(Mode, Spread, draw);

    public double ChanceOf(int size) => ChanceOfAtLeast(size) - ChanceOfAtLeast(size + 1);

    public double ChanceOfAtLeast(int size)
    {
        if (size <= Smallest || size > Largest)
        {
            return size <= Smallest ? 1 : 0;
        }

        var draw = Math.Clamp((size - 0.5 - Mode) / (Spread * Mode), -1, 1);
        return draw >= 0 ? (1 - draw) * (1 - draw) / 2 : 1 - ((1 + draw) * (1 + draw) / 2);
    }

    private static int SizeAt(int mode, double spread, double draw) => Math.Max(1, (int)((mode * (1 + (spread * draw))) + 0.5));
}
