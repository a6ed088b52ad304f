namespace BlockStacking.Files.Reading;

/// <summary>Tells the cells that hold a word for a total.</summary>
internal sealed class TotalWords
{
    private const int Longest = 59;

    private readonly char[] pattern = new char[Longest];
    private readonly TextCache<bool> byPattern =
        new(text => Vocabulary.Cue("total").IsIn(Words.Of(text)) || Vocabulary.Word("total").Has(Words.Key(text)));

    public bool AreIn(ReadOnlySpan<char> cell)
    {
        if (cell.IsEmpty || cell.Length > Longest)
        {
            return false;
        }

        var isFigure = char.IsAsciiDigit(cell[0]) && char.IsAsciiDigit(cell[^1]);
        return !isFigure && byPattern[PatternOf(cell)];
    }

    // With 0 for each number, a million times such as "2:30 PM" are only two texts to judge and to remember.
    private ReadOnlySpan<char> PatternOf(ReadOnlySpan<char> cell)
    {
        var length = 0;
        var wasDigit = false;
        foreach (var letter in cell)
        {
            var isDigit = char.IsAsciiDigit(letter);
            if (!isDigit || !wasDigit)
            {
                pattern[length++] = isDigit ? '0' : letter;
            }

            wasDigit = isDigit;
        }

        return pattern.AsSpan(0, length);
    }
}
