namespace BlockStacking.Study;

/// <summary>
/// How long a month is. The paper gives rates by the hour and holding costs by the month, and leaves this open.
/// </summary>
public enum StudyCalendar
{
    /// <summary>A working month of 176 hours: 22 days of 8.</summary>
    Working,

    /// <summary>A plant that never stops: 730 hours a month.</summary>
    Continuous,
}
