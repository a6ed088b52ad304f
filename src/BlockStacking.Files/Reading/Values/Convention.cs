using System.Numerics;

namespace BlockStacking.Files.Reading;

/// <summary>
/// Works out one of a file's conventions, such as its decimal mark, from the cells that allow only one. A cell that is met
/// while it could still mean two things is remembered, so that the file can be read again or the user asked.
/// </summary>
internal sealed class Convention(int count, int? given)
{
    private int possible = given is { } index ? 1 << index : (1 << count) - 1;

    /// <summary>The cell that last narrowed the choice; null if none has, or if the user chose.</summary>
    public (int Row, string Text)? Evidence { get; private set; }

    /// <summary>What settled it, for a message about a cell that contradicts it.</summary>
    public string Source =>
        Evidence is { } cell ? FormattableString.Invariant($"{Wording.Quoted(cell.Text)} in row {cell.Row}") : "your answer";

    /// <summary>The question raised by the first cell of this reading that was ambiguous when met.</summary>
    public Remark? Doubt { get; set; }

    /// <summary>The first cell that other conventions would have read differently.</summary>
    public (string Text, double Value)? Example { get; private set; }

    /// <summary>Whether the choice has narrowed since the doubt arose, so that a second reading may settle it.</summary>
    public bool HasLearned { get; private set; }

    /// <summary>The one convention that is left; null while there are several.</summary>
    public int? Only => BitOperations.IsPow2(possible) ? BitOperations.TrailingZeroCount(possible) : null;

    /// <summary>The cell's value, or NaN if it contradicts the cells before it.</summary>
    public double Choose(Readings readings, int row, ReadOnlySpan<char> text, out bool ambiguous)
    {
        ambiguous = false;
        var left = possible & readings.Valid;
        if (left == 0)
        {
            return double.NaN;
        }

        if (left != possible)
        {
            possible = left;
            Evidence = (row, text.ToString());
            HasLearned = Doubt is not null;
        }

        var value = readings[BitOperations.TrailingZeroCount(left)];
        for (var other = 0; other < count; other++)
        {
            if (!double.IsNaN(readings[other]) && readings[other] != value)
            {
                ambiguous |= (left & (1 << other)) != 0;
                Example ??= (text.ToString(), value);
            }
        }

        return value;
    }

    /// <summary>The cell's likeliest value, without learning from it; NaN if it has none.</summary>
    public double Peek(Readings readings)
    {
        var left = possible & readings.Valid;
        return left == 0 ? double.NaN : readings[BitOperations.TrailingZeroCount(left)];
    }

    /// <summary>Keeps what was learned, for a fresh reading of the file.</summary>
    public void Restart()
    {
        Doubt = null;
        Example = null;
        HasLearned = false;
    }
}
