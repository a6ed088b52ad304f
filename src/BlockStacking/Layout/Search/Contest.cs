using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>
/// One round of a search, on a fixed number of replications. It tries the designs that it is given, and then varies the best
/// so far until its budget is spent. Designs are raced in heats of a set size, so the number of threads changes nothing.
/// </summary>
/// <remarks>A narrow round takes over from a wide one, and tries the favourites' neighbours before any random step.</remarks>
internal sealed class Contest(Trials trials, int runs, bool isNarrow, Budget budget, IProgress<double> progress)
{
    private const int Heat = 32;
    private const int FewestDesigns = 4 * Heat;
    private const int NeighboursInAHeat = 12;
    private const double ShareForStarts = 0.4;
    private const double AnotherStep = 0.4;
    private const int StepsToDraftALane = 3;

    // So many draws in a row that bring nothing new mean that a small building has been exhausted.
    private const int MostRepeats = 600;

    private readonly Race race = new(trials, runs, allowsForChance: isNarrow);
    private readonly HashSet<string> seen = [];
    private readonly RandomStream random = new(SimulationSettings.DefaultSeed, "layout search", runs);
    private long steps;

    public Standings Standings { get; } = new(trials.Settings.MostDepths);

    public int Tried { get; private set; }

    private double Spent => budget.ShareSpent(Tried, steps);

    /// <param name="starts">The designs to begin with, the most promising first. A narrow round tries all, whatever they cost.</param>
    public void Run(IEnumerable<IDesign> starts)
    {
        foreach (var heat in starts.Where(design => seen.Add(design.Key)).Chunk(Heat))
        {
            Try(heat, isRaced: !isNarrow);
            if (!isNarrow && Standings.Leader is not null && HasSpent(ShareForStarts))
            {
                break;
            }
        }

        while (!Standings.IsEmpty && !HasSpent(1) && NextHeat() is [_, ..] heat)
        {
            Try(heat, isRaced: true);
        }
    }

    private bool HasSpent(double share) => (isNarrow || Tried >= share * FewestDesigns) && Spent >= share;

    private IDesign[] NextHeat() => isNarrow && UntriedNeighbours() is [_, ..] neighbours ? neighbours : RandomSteps();

    private IDesign[] UntriedNeighbours()
    {
        var neighbours = Standings.Favourites.SelectMany(favourite => favourite.Design.Neighbours());
        return [.. neighbours.Where(design => seen.Add(design.Key)).Take(NeighboursInAHeat)];
    }

    private IDesign[] RandomSteps()
    {
        var heat = new List<IDesign>();
        for (var repeats = 0; heat.Count < Heat && repeats < MostRepeats; repeats++)
        {
            var design = Standings.Parent(random).Vary(random);
            while (random.NextUniform() < AnotherStep)
            {
                design = design.Vary(random);
            }

            if (seen.Add(design.Key))
            {
                heat.Add(design);
                repeats = 0;
            }
        }

        return [.. heat];
    }

    private void Try(IDesign[] heat, bool isRaced)
    {
        var finishers = new Candidate?[heat.Length];
        var leader = isRaced ? Standings.Leader : null;
        trials.InParallel(heat.Length, i =>
        {
            if (heat[i].Draft() is not { } layout)
            {
                return;
            }

            var rival = isRaced ? Standings.RivalOf(heat[i], layout.Intricacy) : null;
            var (figures, work) = race.Run(layout, rival, leader);
            Interlocked.Add(ref steps, work + (StepsToDraftALane * layout.All.Length));
            if (figures is not null)
            {
                finishers[i] = new Candidate(heat[i], layout.Intricacy, figures, trials.Rule.StandingOf(layout, figures));
            }
        });
        Tried += heat.Length;
        Standings.Add([.. finishers.OfType<Candidate>()]);
        progress.Report(Spent);
    }
}
