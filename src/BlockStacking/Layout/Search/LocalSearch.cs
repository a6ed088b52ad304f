using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>
/// One round of a search, on a fixed number of replications. It tries the designs that it is given, and then varies the best
/// so far until its budget is spent. Designs are raced in batches of a set size, so the number of threads changes nothing.
/// </summary>
/// <remarks>A narrow round takes over from a wide one, and tries the elite's neighbours before any random step.</remarks>
internal sealed class LocalSearch(Trials trials, int runs, bool isNarrow, Budget budget, Fitness? today, IProgress<double> progress)
{
    private const int FewestDesigns = 128;
    private const int NeighboursInABatch = 12;
    private const double ShareForStarts = 0.4;
    private const double ShareForRoom = 0.3;
    private const double ShareForBothDirections = 0.6;
    private const int StepsToDraftALane = 3;

    // A hall's step packs its bays, so drawing a known design again is not free. In a small hall, most draws are such.
    private const int StepsForARepeat = 500;

    // So many draws in a row that bring nothing new mean that a small building has been exhausted.
    private const int MostRepeats = 600;

    private readonly Race race = new(trials, runs, allowsForChance: isNarrow);
    private readonly HashSet<string> seen = [];
    private readonly RandomStream random = new(SimulationSettings.DefaultSeed, "layout search", runs);
    private long steps;
    private (Candidate? Leader, double Spent) announced = (null, -1);

    public Population Population { get; } = new(trials.Settings.MostDepths, today);

    /// <summary>
    /// Whether the best designs may lie in families far apart, as in a hall. The leaders of several families are then improved at
    /// first, and the elite's neighbours are tried in a wide round too.
    /// </summary>
    public bool IsRugged { get; init; }

    /// <summary>Is told the leader whenever a further tenth of the budget is spent, if it is a new one.</summary>
    public Action<Candidate>? OnLeader { get; init; }

    public int Tried { get; private set; }

    // On rugged ground, smaller batches and shorter steps let each gain be built on sooner.
    private int Batch => IsRugged ? 16 : 32;

    private double AnotherStep => IsRugged ? 0.25 : 0.4;

    private double Spent => budget.ShareSpent(Tried, steps);

    /// <param name="starts">The designs to begin with, the most promising first. A narrow round tries all, whatever they cost.</param>
    public void Run(IEnumerable<IDesign> starts)
    {
        foreach (var batch in starts.Where(design => seen.Add(design.Key)).Chunk(Batch))
        {
            Try(batch, isRaced: !isNarrow);
            if (!isNarrow && Population.Leader is not null && HasSpent(IsRugged ? ShareForStarts / 2 : ShareForStarts))
            {
                break;
            }
        }

        while (!Population.IsEmpty && !HasSpent(1) && NextBatch() is [_, ..] batch)
        {
            Try(batch, isRaced: true);
        }
    }

    private bool HasSpent(double share) => (isNarrow || Tried >= share * FewestDesigns) && Spent >= share;

    private IDesign[] NextBatch()
    {
        var triesNeighbours = isNarrow || (IsRugged && Spent > ShareForStarts && random.NextUniform() < 0.5);
        return triesNeighbours && UntriedNeighbours() is [_, ..] neighbours ? neighbours : RandomSteps();
    }

    private IDesign[] UntriedNeighbours()
    {
        var neighbours = Population.Elite.SelectMany(member => member.Design.Neighbours());
        return [.. neighbours.Where(design => seen.Add(design.Key)).Take(NeighboursInABatch)];
    }

    private IDesign[] RandomSteps()
    {
        var batch = new List<IDesign>();
        for (var repeats = 0; batch.Count < Batch && repeats < MostRepeats; repeats++)
        {
            var design = Parent().Vary(random);
            while (random.NextUniform() < AnotherStep)
            {
                design = design.Vary(random);
            }

            if (seen.Add(design.Key))
            {
                batch.Add(design);
                repeats = 0;
            }
            else if (IsRugged)
            {
                steps += StepsForARepeat;
            }
        }

        return [.. batch];
    }

    private IDesign Parent()
    {
        if (IsRugged && !isNarrow && random.NextUniform() > Spent)
        {
            return Population.FamilyLeader(random, Spent < ShareForBothDirections);
        }

        return IsRugged && random.NextUniform() < ShareForRoom && Population.Roomiest is { } roomiest
            ? roomiest.Design
            : Population.Parent(random);
    }

    private void Try(IDesign[] batch, bool isRaced)
    {
        var finishers = new Candidate?[batch.Length];
        var leader = isRaced ? Population.Leader : null;
        trials.InParallel(batch.Length, i =>
        {
            if (batch[i].Draft() is not { } layout)
            {
                return;
            }

            var rival = isRaced ? Population.RivalOf(batch[i], layout.Complexity) : null;
            var (figures, work) = race.Run(layout, rival, leader);
            Interlocked.Add(ref steps, work + (StepsToDraftALane * layout.All.Length));
            if (figures is not null)
            {
                finishers[i] = new Candidate(batch[i], layout, figures, trials.Rule);
            }
        });
        Tried += batch.Length;
        Population.Add([.. finishers.OfType<Candidate>()]);
        progress.Report(Spent);
        if (OnLeader is not null && Spent >= announced.Spent + 0.1)
        {
            Announce();
        }
    }

    private void Announce()
    {
        if ((Population.Compromises.FirstOrDefault() ?? Population.Leader) is { } leader && leader != announced.Leader)
        {
            announced = (leader, Spent);
            OnLeader!(leader);
        }
    }
}
