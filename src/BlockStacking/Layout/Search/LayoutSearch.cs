namespace BlockStacking.Layout;

/// <summary>
/// Finds the layouts that deserve a full run. A history takes one round. Simulated stock takes a wide round on two
/// replications, and then a narrow one on ten. It is a heuristic, and proves nothing of what it did not try.
/// </summary>
internal sealed class LayoutSearch(Trials trials, LaneSet? present)
{
    private const double WideShare = 0.5;
    private const int RunsInWideRound = 2;
    private const int RunsInNarrowRound = 10;
    private const double MoreIfRugged = 1.2;

    private static readonly Budget Usual = new(Designs: 10_000, Steps: 3e7);


    private Candidate? announced;

    public int Tried { get; private set; }

    public List<IDesign> Finalists(IEnumerable<IDesign> starts, IProgress<double> progress, bool isRugged = false)
    {
        var meter = new WorkMeter(progress, total: 1);
        var budget = Usual.Times(trials.Settings.Effort * (isRugged ? MoreIfRugged : 1));
        var runs = Math.Min(RunsInNarrowRound, trials.Kept.Count);
        if (runs <= RunsInWideRound)
        {
            return Round(starts, runs, share: 1, isNarrow: false);
        }

        var promising = Round(starts, RunsInWideRound, WideShare, isNarrow: false);
        return Round(promising, runs, 1 - WideShare, isNarrow: true);

        List<IDesign> Round(IEnumerable<IDesign> designs, int count, double share, bool isNarrow)
        {
            var today = present is null ? null : trials.Run([present], runs: count)[0];
            var round = new LocalSearch(trials, count, isNarrow, budget.Times(share), today?.Fitness, meter.Part(share))
            {
                IsRugged = isRugged,
                OnLeader = trials.Settings.BestSoFar is null ? null : Announce,
            };
            round.Run(designs);
            Tried += round.Tried;
            return [.. round.Population.Finalists().Select(candidate => candidate.Design)];
        }
    }

    // The narrow round starts afresh, and may name the same leader again.
    private void Announce(Candidate leader)
    {
        if (announced is null || leader.Runs.Length > announced.Runs.Length || leader.Fitness.Beats(announced.Fitness))
        {
            announced = leader;
            trials.Settings.BestSoFar!(leader.Design.Finish());
        }
    }
}
