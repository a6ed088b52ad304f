using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>A file's decimal mark and date order, as far as they are known. They outlast a pass over the file.</summary>
internal sealed class Habits(ReadOptions options)
{
    public Convention Marks { get; } = new(2, (int?)options.DecimalMark);

    public Convention Orders { get; } = new(Readings.Count, (int?)options.DateOrder);

    /// <summary>Whether every cell of the pass just ended had one meaning. If not, another pass will do better.</summary>
    /// <exception cref="InvalidInputException">A doubt remains that nothing in the file settles.</exception>
    public bool AreSettled(Findings findings)
    {
        if (Marks.HasLearned || Orders.HasLearned)
        {
            Marks.Restart();
            Orders.Restart();
            return false;
        }

        if (new[] { Marks.Doubt, Orders.Doubt }.OfType<InputProblem>().ToList() is { Count: > 0 } doubts)
        {
            doubts.ForEach(findings.Add);
            findings.ThrowIfAny();
        }

        if (Marks is { Example: { } number, Evidence: { } mark })
        {
            findings.Notes.Add(
                Invariant($"Read '{number.Text}' as {number.Value}, going by '{mark.Text}' in row {mark.Row}. ")
                + "--decimal-mark overrides this.");
        }

        if (Orders is { Example: { } date, Evidence: { } order })
        {
            var day = DateTime.MinValue.AddSeconds(date.Value);
            findings.Notes.Add(
                Invariant($"Read '{date.Text}' as {day:d MMMM yyyy}, going by '{order.Text}' in row {order.Row}. ")
                + "--date-order overrides this.");
        }

        return true;
    }
}
