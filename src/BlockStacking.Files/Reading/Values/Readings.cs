namespace BlockStacking.Files.Reading;

/// <summary>What a cell means under each of up to three conventions, such as the orders of a date. NaN is "nothing".</summary>
internal readonly record struct Readings(double First, double Second, double Third = double.NaN)
{
    public const int Count = 3;

    public static Readings None => Always(double.NaN);

    /// <summary>One bit for each convention under which the cell means something.</summary>
    public int Valid => (double.IsNaN(First) ? 0 : 1) | (double.IsNaN(Second) ? 0 : 2) | (double.IsNaN(Third) ? 0 : 4);

    /// <summary>Whether some reading is a date on which a warehouse could have kept records.</summary>
    public bool IsLikelyDate => DateText.IsLikely(First) || DateText.IsLikely(Second) || DateText.IsLikely(Third);

    public double this[int convention] => convention switch { 0 => First, 1 => Second, _ => Third };

    public static Readings Always(double value) => new(value, value, value);

    public Readings Plus(double offset) => new(First + offset, Second + offset, Third + offset);
}
