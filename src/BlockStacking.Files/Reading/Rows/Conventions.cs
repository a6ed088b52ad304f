using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>A file's decimal mark and date order, as far as they are known. They outlast a pass over the file.</summary>
internal sealed class Conventions(ReadOptions options)
{
    public Convention Marks { get; } = new(2, (int?)options.DecimalMark);

    public Convention Orders { get; } = new(Readings.Count, (int?)options.DateOrder);

    /// <summary>Whether a later cell settled an earlier doubt, so that another pass will do better. If so, makes ready for it.</summary>
    public bool Restart()
    {
        var hasLearned = Marks.HasLearned || Orders.HasLearned;
        if (hasLearned)
        {
            Marks.Restart();
            Orders.Restart();
        }

        return hasLearned;
    }

    public IEnumerable<Remark> Tell() =>
        [.. Tell(Marks, Flags.DecimalMark, number => Invariant($"{number}")), .. Tell(Orders, Flags.DateOrder, DateText.Spelled)];

    private static IEnumerable<Remark> Tell(Convention convention, string flag, Func<double, string> spelled)
    {
        if (convention.Doubt is { } question)
        {
            yield return question;
        }

        if (convention is { Example: { } example, Evidence: { } evidence })
        {
            var note = Invariant($"Read '{example.Text}' as {spelled(example.Value)}, going by '{evidence.Text}' in row {evidence.Row}.");
            yield return Remark.Note(note) with { Remedy = "You may say otherwise.", Flag = flag };
        }
    }
}
