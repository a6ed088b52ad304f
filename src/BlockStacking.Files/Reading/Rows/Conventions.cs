using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>A file's decimal mark and date order, as far as they are known. They outlast a pass over the file.</summary>
internal sealed class Conventions(ReadOptions options)
{
    public Convention Marks { get; } = new(2, (int?)options.DecimalMark);

    public Convention Orders { get; } = new(Readings.Count, (int?)options.DateOrder);

    /// <summary>Whether the pass just ended is the last. If a later cell settled an earlier doubt, another will do better.</summary>
    public bool AreSettled(ReadingLog log)
    {
        if (Marks.HasLearned || Orders.HasLearned)
        {
            Marks.Restart();
            Orders.Restart();
            return false;
        }

        foreach (var doubt in new[] { Marks.Doubt, Orders.Doubt }.OfType<Matter>())
        {
            log.Ask(doubt.Topic, doubt.Problem, doubt.Choices);
        }

        if (Marks is { Example: { } number, Evidence: { } mark })
        {
            var note = Invariant($"Read '{number.Text}' as {number.Value}, going by '{mark.Text}' in row {mark.Row}.");
            log.Note(Sentence.Join(note, Advice.Override(Flags.DecimalMark)));
        }

        if (Orders is { Example: { } date, Evidence: { } order })
        {
            var note = Invariant($"Read '{date.Text}' as {DateText.Spelled(date.Value)}, going by '{order.Text}' in row {order.Row}.");
            log.Note(Sentence.Join(note, Advice.Override(Flags.DateOrder)));
        }

        return true;
    }
}
