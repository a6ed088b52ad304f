namespace BlockStacking.Planning;

/// <summary>What times and rates are measured in. The clock never stops: a day is 24 hours and a week is 7 days.</summary>
public enum TimeUnit
{
    /// <summary>A second.</summary>
    Second,

    /// <summary>60 seconds.</summary>
    Minute,

    /// <summary>60 minutes.</summary>
    Hour,

    /// <summary>24 hours.</summary>
    Day,

    /// <summary>168 hours.</summary>
    Week,

    /// <summary>730 hours, a twelfth of a year.</summary>
    Month,

    /// <summary>8,760 hours.</summary>
    Year,
}
