using BlockStacking.Simulation;

namespace BlockStacking.Study;

/// <summary>
/// The size of the experiments of section 4, and how the paper is read. The defaults are the paper's full size. Choose a
/// calendar with <see cref="On"/>, as in <c>StudySettings.Full.On(StudyCalendar.Working)</c>.
/// </summary>
/// <remarks>Setting a value out of range throws <see cref="InvalidInputException"/>.</remarks>
public sealed record StudySettings
{
    /// <summary>The paper's size: about 2.7e11 pallet movements.</summary>
    public static StudySettings Full { get; } = new();

    /// <summary>The same experiments at a fiftieth of the work: enough to try the code, and too little to judge the paper.</summary>
    public static StudySettings Quick { get; } = new() { RepositorySize = 100, Problems = 5, Replications = 8 };

    /// <summary>Selects the SKUs, the problems and the simulation's random numbers; 2017 by default.</summary>
    public long Seed { get; init; } = SimulationSettings.DefaultSeed;

    /// <summary>The most threads to use; null for one on each core. Results do not depend on it.</summary>
    public int? Threads { get; init => field = Workers.Checked(value); }

    /// <summary>SKUs in each repository and each λ/P band, from 100 to 10,000; 1,000 in the paper.</summary>
    public int RepositorySize { get; init => field = Checks.Within("repository_size", value, 100, 10_000, "a number of SKUs"); } = 1000;

    /// <summary>Problems of each of 10, 50 and 100 SKUs; 30 in the paper.</summary>
    public int Problems { get; init => field = Checks.Within("problems", value, 1, 1000, "a number of problems"); } = 30;

    /// <summary>Runs of each SKU; 40 in the paper.</summary>
    public int Replications { get; init => field = Checks.Within("replications", value, 2, 1000, "a number of runs"); } = 40;

    /// <summary>The length of a run; 5 years in the paper.</summary>
    public double Years { get; init => field = Checks.Within("years", value, 0.01, 1000, "a number of years"); } = 5;

    /// <summary>The share of each run that is left out; 0.1 in the paper.</summary>
    public double WarmUp { get; init => field = new SimulationSettings { WarmUp = value }.WarmUp; } = 0.1;

    /// <summary>The depths simulated, within which the models' depths are kept too; 5–50 in the paper.</summary>
    public DepthRange Depths { get; init => field = Guard.NotNull(value); } = new(5, 50);

    /// <summary>How batch sizes and times vary; Table 2's in the paper. Batches must be triangular, and demand have no season.</summary>
    public Variability Variability
    {
        get;
        init
        {
            ArgumentNullException.ThrowIfNull(value);
            const string Cause = "The study also scores the exact cycle, which has triangular batches and no season.";
            new Checks()
                .That(value.Batch.Spread is not null && value.Season is null, "variability", Cause, "Use Simulator for such a question.")
                .ThrowIfAny();
            field = value;
        }
    } = Variability.Table2;

    /// <summary>Our answers to what the paper leaves open.</summary>
    public StudyReadings Readings { get; init => field = Guard.NotNull(value); } = new();

    /// <summary>
    /// Whether Table 4 as written is simulated too, which adds two thirds to the work. Otherwise the closed forms price it.
    /// </summary>
    public bool SimulateAsWritten { get; init; }

    /// <summary>The experiments to run; all by default. The results of the others are empty.</summary>
    public StudyParts Parts { get; init; } = StudyParts.All;

    /// <summary>
    /// The experiments in which the expected method stands in for the simulation; none by default. It is far quicker, and
    /// gives the long-run answer where the simulation gives that of a few years.
    /// </summary>
    public StudyParts JudgedByExpected { get; init; }

    /// <summary>Whether the study is at least as large as the paper's in every respect.</summary>
    public bool IsFullSize =>
        RepositorySize >= Full.RepositorySize && Problems >= Full.Problems && Replications >= Full.Replications && Years >= Full.Years;

    /// <summary>How the study simulates each SKU, with the horizon in hours.</summary>
    public SimulationSettings Simulation =>
        new() { Variability = Variability, Replications = Replications, Horizon = Hours, WarmUp = WarmUp, Seed = Seed, Threads = Threads };

    internal double Hours => Years * 12 * Readings.HoursPerMonth;

    /// <summary>
    /// These settings on one calendar, with nothing fitted: production rates go up to Table 3's limit in every experiment,
    /// and Table 4 is simulated as written.
    /// </summary>
    public StudySettings On(StudyCalendar calendar) => this with
    {
        Readings = Readings with
        {
            HoursPerMonth = StudyReadings.HoursOf(calendar),
            ProductionLimit = StudyReadings.Table3ProductionLimit,
        },
        Parts = Parts & ~StudyParts.FittedTable4,
        SimulateAsWritten = true,
    };
}
