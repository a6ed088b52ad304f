namespace BlockStacking.Files.Reading;

/// <summary>A word that gives rows their direction, and the signs of the quantities that it came with.</summary>
/// <param name="text">The word, from a cell or from the name of a sheet.</param>
/// <param name="meaning">What the vocabulary or the user says of it.</param>
/// <param name="firstRow">The first row that has it.</param>
internal sealed class WordUse(string text, (Direction? Direction, bool IsGiven, bool IsLoose) meaning, int firstRow)
{
    public string Text => text.Length > 0 ? text : DirectionWords.Empty;

    public Direction? Direction => meaning.Direction;

    /// <summary>Whether the user said what it means.</summary>
    public bool IsGiven => meaning.IsGiven;

    /// <summary>Whether it is no known word, and only holds one.</summary>
    public bool IsLoose => meaning.IsLoose;

    public int FirstRow => firstRow;

    public int Positives { get; private set; }

    public int Negatives { get; private set; }

    public double PositiveSum { get; private set; }

    public double NegativeSum { get; private set; }

    public void Count(double quantity)
    {
        if (quantity > 0)
        {
            Positives++;
            PositiveSum += quantity;
        }
        else if (quantity < 0)
        {
            Negatives++;
            NegativeSum -= quantity;
        }
    }
}
