using System.Globalization;

namespace BlockStacking;

/// <summary>Numbers with decimal points, separated by commas.</summary>
internal static class NumberList
{
    /// <exception cref="InvalidInputException">An entry is not a number.</exception>
    public static double[] Parse(string text) => Array.ConvertAll(text.Split(','), entry =>
        double.TryParse(entry, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new InvalidInputException($"'{entry.Trim()}' is not a number.", "Write it with a decimal point, such as 1.5."));
}
