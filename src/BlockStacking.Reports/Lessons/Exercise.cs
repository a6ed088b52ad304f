using System.Globalization;
using System.Text;
using static System.FormattableString;

namespace BlockStacking.Reports.Lessons;

/// <summary>An exercise whose answer is a number. It tells a student whether theirs is right, without showing its own.</summary>
/// <example><c>new Exercise(key: Exercise.Key(11)).Check(answer: 12)</c> prints that 12 is not yet right.</example>
public sealed class Exercise
{
    private readonly double expected;
    private readonly double within;

    /// <summary>Opens an exercise.</summary>
    /// <param name="key">The answer, as <see cref="Key"/> hides it.</param>
    /// <exception cref="ArgumentException">The key is not one that <see cref="Key"/> made.</exception>
    public Exercise(string key)
    {
        ArgumentNullException.ThrowIfNull(key);
        var numbers = Read(key);
        if (numbers.Length != 2 || !numbers.All(double.IsFinite))
        {
            throw new ArgumentException("This key was changed. Undo the change, or make a key with Exercise.Key.", nameof(key));
        }

        expected = numbers[0];
        within = numbers[1];
    }

    /// <summary>Hides an answer from a glance. A key is no secret, so do not rely on it for marks.</summary>
    /// <param name="answer">The right answer.</param>
    /// <param name="within">The largest error that still counts as right.</param>
    public static string Key(double answer, double within = 0)
    {
        if (!double.IsFinite(answer) || !double.IsFinite(within))
        {
            throw new ArgumentOutOfRangeException(nameof(answer), "An answer and its largest error must be finite numbers.");
        }

        ArgumentOutOfRangeException.ThrowIfNegative(within);
        return Convert.ToHexStringLower(Masked(Encoding.ASCII.GetBytes(Invariant($"{answer:G12} {within:G12}"))));
    }

    /// <summary>Prints whether an answer is right. It never fails, so the rest of the notebook still runs.</summary>
    /// <param name="answer">The student's answer, or null while there is none.</param>
    public void Check(double? answer) => Console.WriteLine(Verdict(answer));

    /// <summary>Checks the answer of a worked solution, so that the key and the solution cannot drift apart.</summary>
    /// <exception cref="InvalidOperationException">The key does not accept it.</exception>
    public void Confirm(double answer)
    {
        if (!Accepts(answer))
        {
            var remedy = double.IsFinite(answer) ? $" If the solution is right, the key should be \"{KeyFor(answer)}\"." : "";
            throw new InvalidOperationException(Invariant($"Check failed. The exercise's key does not accept {answer:G12}.{remedy}"));
        }

        Check(answer);
    }

    internal bool Accepts(double answer) => Lessons.Check.Agree(expected, answer, within);

    internal bool IsBelow(double answer) => expected < answer;

    /// <summary>The key of another answer, with this one's largest error.</summary>
    internal string KeyFor(double answer) => Key(answer, within);

    internal string Verdict(double? answer) => answer switch
    {
        null => "Not answered yet. Put your answer in place of null, and run this cell.",
        { } right when Accepts(right) => Invariant($"✓ Right: {right:G6}."),
        { } scaled when Accepts(scaled * 100) || Accepts(scaled / 100) =>
            Invariant($"✗ Not yet: {scaled:G6} is out by a factor of 100. Does the question ask for a percentage?"),
        _ => Invariant($"✗ Not yet: it is not {answer:G6}. Check the unit and the rounding, and try again."),
    };

    private static double[] Read(string key)
    {
        var isHex = key.Length % 2 == 0 && key.All(char.IsAsciiHexDigit);
        var text = isHex ? Encoding.ASCII.GetString(Masked(Convert.FromHexString(key))) : "";
        return [.. text.Split(' ').Select(NumberOrNaN)];
    }

    private static double NumberOrNaN(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : double.NaN;

    /// <summary>Masking twice gives the bytes back. Notebooks and the site's script hold keys, so the mask must never change.</summary>
    private static byte[] Masked(byte[] bytes) => [.. bytes.Select((value, index) => (byte)(value ^ ((91 + (37 * index)) % 256)))];
}
