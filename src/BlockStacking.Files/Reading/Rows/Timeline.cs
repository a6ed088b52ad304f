using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>What the times of all the tables have in common: whether they are dates, their unit and their origin.</summary>
internal sealed record Timeline
{
    /// <summary>The first time that was read; null in a list without times.</summary>
    public (bool IsDate, int Row)? First { get; private set; }

    public Column? Column { get; private set; }

    /// <summary>The unit that the cells name, as in "Week 12".</summary>
    public TimeUnit? NamedUnit { get; set; }

    /// <summary>The date at time 0, once <see cref="Settle"/> has found the times to be dates.</summary>
    public DateTime? Origin { get; private init; }

    public TimeUnit? Unit => Origin is null ? NamedUnit ?? Column?.Heading.TimeUnit : TimeUnit.Day;

    public void Begin(Column column, bool isDate, int row)
    {
        Column = column;
        First = (isDate, row);
    }

    /// <summary>Turns dates into days since the midnight before the first, and leaves plain numbers alone.</summary>
    public (Timeline Timeline, IReadOnlyList<Remark> Remarks) Settle(Span<Entry> entries)
    {
        var note = entries.IsEmpty || First is not { IsDate: false } ? null : NumberedTimes.Convert(entries, Column!.Heading);
        if (entries.IsEmpty || (First is not { IsDate: true } && note is null))
        {
            return (this, []);
        }

        var start = double.MaxValue;
        foreach (ref var entry in entries)
        {
            start = Math.Min(start, entry.Time);
        }

        start = Math.Floor(start / DateText.Day) * DateText.Day;
        foreach (ref var entry in entries)
        {
            entry.Time = (entry.Time - start) / DateText.Day;
        }

        return (this with { Origin = DateTime.MinValue.AddDays(start / DateText.Day) }, note is null ? [] : [note]);
    }

    public string Moment(double time) => Inventory.Moment(time, Origin, Unit);
}
