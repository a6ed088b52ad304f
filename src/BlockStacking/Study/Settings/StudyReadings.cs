namespace BlockStacking.Study;

/// <summary>
/// What the paper leaves open, and how the study reads it. <see cref="StudySettings.On"/> sets the calendar and lifts
/// <see cref="ProductionLimit"/>.
/// </summary>
/// <remarks>Setting a value out of range throws <see cref="InvalidInputException"/>.</remarks>
public sealed record StudyReadings
{
    internal const double Table3ProductionLimit = 100;

    /// <summary>Rates are by the hour and holding cost by the month. The default, 730, is a plant that never stops.</summary>
    public double HoursPerMonth
    {
        get;
        init => field = Checks.Within("hours_per_month", value, 1, 744d, "the working hours in a month,");
    } = HoursOf(StudyCalendar.Continuous);

    /// <summary>
    /// Whether "EOQ" is the economic production quantity (EPQ), √(2·setup·λ/(holding·(1 − r))), with r the smaller rate over the larger,
    /// as by default; otherwise r = 0.
    /// </summary>
    public bool FiniteRateEoq { get; init; } = true;

    /// <summary>Whether aisle widths are whole pallets, as by default. Stack heights always are.</summary>
    public bool WholeAisles { get; init; } = true;

    /// <summary>Whether pallet heights and costs are whole feet and dollars; by default they are continuous.</summary>
    public bool WholeHeightsAndCosts { get; init; }

    /// <summary>
    /// Whether the P = ∞ SKUs keep the batches of the P &gt; λ SKUs that they copy, as by default, or get the plain EOQ.
    /// </summary>
    public bool InstantKeepsBatch { get; init; } = true;

    /// <summary>Whether section 4.3 draws P and sets λ from the ratio, as by default, or draws λ and sets P.</summary>
    public bool RatioSetsDemand { get; init; } = true;

    /// <summary>
    /// The highest P of the bands and of <see cref="StudyParts.FittedTable4"/>, in pallets an hour. Table 3 has 100. The
    /// default, 22, gives the continuous calendar about the monthly volumes of a working month, which needs no such cap.
    /// </summary>
    public double ProductionLimit { get; init => field = Checks.Within("production_limit", value, 2, 1000d, "pallets an hour,"); } = 22;

    /// <summary>Whether Table 4's improvement is U(finite)/U(infinite) − 1, as by default, or their difference in points.</summary>
    public bool RelativeImprovement { get; init; } = true;

    internal static double HoursOf(StudyCalendar calendar) => calendar switch
    {
        StudyCalendar.Working => 176,
        StudyCalendar.Continuous => 730,
        _ => throw new ArgumentOutOfRangeException(nameof(calendar)),
    };
}
