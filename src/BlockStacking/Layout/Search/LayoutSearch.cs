namespace BlockStacking.Layout;

/// <summary>
/// Finds the layouts that deserve a full run. A history takes one round. Simulated stock takes a wide round on a few
/// replications, and then a narrow one on all that are in memory. It is a heuristic, and proves nothing of what it did not try.
/// </summary>
internal sealed class LayoutSearch(Trials trials)
{
    private const double WideShare = 0.65;
    private const double MovementsInWideRound = 1e6;
    private const int MostRunsInWideRound = 6;

    private readonly Budget budget = new Budget(Designs: 10_000, Steps: 3e7).Times(trials.Settings.Effort);

    public int Tried { get; private set; }

    public List<IDesign> Finalists(IEnumerable<IDesign> starts, IProgress<double> progress)
    {
        var meter = new WorkMeter(progress, total: 1);
        var all = trials.Kept.Count;
        var few = (int)Math.Clamp(MovementsInWideRound / Math.Max(1, trials.Kept[0].TimeAt.Length), 2, MostRunsInWideRound);
        if (few >= all)
        {
            return Round(starts, all, share: 1, triesAll: false, meter);
        }

        var promising = Round(starts, few, WideShare, triesAll: false, meter);
        return Round(promising, all, 1 - WideShare, triesAll: true, meter);
    }

    private List<IDesign> Round(IEnumerable<IDesign> starts, int runs, double share, bool triesAll, WorkMeter meter)
    {
        var contest = new Contest(trials, runs, budget.Times(share), meter.Part(share));
        contest.Run(starts, triesAll);
        Tried += contest.Tried;
        return [.. contest.Standings.Finalists().Select(candidate => candidate.Design)];
    }
}
