using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>What the times of all the tables have in common: whether they are dates, their unit and their origin.</summary>
internal sealed class Timeline
{
    /// <summary>The first time that was read; null in a list without times.</summary>
    public (bool IsDate, int Row)? First { get; private set; }

    public Column? Column { get; private set; }

    /// <summary>The unit that the cells name, as in "Week 12".</summary>
    public TimeUnit? NamedUnit { get; set; }

    /// <summary>The date at time 0, once <see cref="Settle"/> has found the times to be dates.</summary>
    public DateTime? Origin { get; private set; }

    public TimeUnit? Unit => Origin is null ? NamedUnit ?? Column?.Heading.TimeUnit : TimeUnit.Day;

    public void Begin(Column column, bool isDate, int row)
    {
        Column = column;
        First = (isDate, row);
    }

    /// <summary>Turns dates into days since the midnight before the first, and leaves plain numbers alone.</summary>
    public void Settle(Span<Entry> entries, ReadingLog log)
    {
        if (entries.IsEmpty || Column is null || !(First is { IsDate: true } || NumberedTimes.Convert(entries, Column.Heading, log)))
        {
            return;
        }

        var start = double.MaxValue;
        foreach (ref var entry in entries)
        {
            start = Math.Min(start, entry.Time);
        }

        start = Math.Floor(start / DateText.Day) * DateText.Day;
        Origin = DateTime.MinValue.AddDays(start / DateText.Day);
        foreach (ref var entry in entries)
        {
            entry.Time = (entry.Time - start) / DateText.Day;
        }
    }

    public string Moment(double time) => Inventory.Moment(time, Origin, Unit);
}
