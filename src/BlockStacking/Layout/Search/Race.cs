using BlockStacking.Simulation;

namespace BlockStacking.Layout;

/// <summary>
/// Runs a layout against a rival, one replication after another, and gives it up as soon as it cannot win. Both meet the
/// same movements, so one run already shows a difference of a percent or two in travel.
/// </summary>
/// <param name="trials">The movements.</param>
/// <param name="runs">How many of the kept replications to use.</param>
/// <param name="allowsForChance">Whether a layout that is behind by no more than chance may go on. That takes more runs.</param>
internal sealed class Race(Trials trials, int runs, bool allowsForChance)
{
    // A share of pallet-time without a lane that no layout near fitting reaches in any run.
    private const double Hopeless = 0.03;

    // After n runs, travel may be LeadInOneRun / n − LeadToWin above the rival's. So a tie ends within ten runs.
    private const double LeadInOneRun = 0.006;
    private const double LeadToWin = 0.0006;

    // About what the example SKUs show. It stands in until two runs give a spread of their own.
    private const double ChanceInOneRun = 0.01;

    // Without a rival of its own niche, a layout is only held to be in sight of the leader.
    private const double FarBehind = 0.2;

    /// <summary>The figures of every run, or null if the layout was given up; and the steps that were spent.</summary>
    /// <param name="layout">The challenger.</param>
    /// <param name="rival">The best so far of its niche, if there is one.</param>
    /// <param name="leader">The best so far of all, if there is one.</param>
    public (LayoutFigures[]? Runs, long Work) Run(LaneSet layout, Candidate? rival, Candidate? leader)
    {
        var figures = new LayoutFigures[runs];
        long work = 0;
        for (var run = 0; run < runs; run++)
        {
            var engine = trials.Start(layout, trials.Kept[run]);
            var tally = engine.Play(MostOverflow(run, rival, leader), trials.Cancellation);
            work += engine.Work + layout.All.Length;
            if (tally is null)
            {
                return (null, work);
            }

            // The ceiling changes only volumes, which a search does not compare.
            figures[run] = tally.Figures(ceiling: 1, trials.Settings.PairedTrips);
            if (run + 1 < runs && IsLost(layout, figures[..(run + 1)], rival, leader))
            {
                return (null, work);
            }
        }

        return (figures, work);
    }

    private static double Above(double[] sofar, Candidate other) => (sofar.Sum() / other.Objectives.Take(sofar.Length).Sum()) - 1;

    private static double Compromise(IEnumerable<LayoutFigures> runs) =>
        runs.Sum(run => run.TravelPerPallet * (1 + (Fitness.WeightOfOverflow * run.OverflowShare)));

    // The standard error of that share. Two layouts soon give a SKU different lanes, even on the same movements.
    private static double Chance(double[] sofar, Candidate other)
    {
        if (sofar.Length == 1 || other.Fitness.Objective == 0)
        {
            return ChanceInOneRun;
        }

        var shares = sofar.Zip(other.Objectives, (ours, theirs) => (ours - theirs) / other.Fitness.Objective);
        return Estimate.Of(shares).Deviation / Math.Sqrt(sofar.Length);
    }

    private double MostOverflow(int run, Candidate? rival, Candidate? leader)
    {
        // Where nothing fits, a layout with more overflow may still be advised for its travel.
        if (rival is null || rival.Fitness.PaysForOverflow || leader?.Fitness.IsShort == true)
        {
            return leader is null ? double.PositiveInfinity : (2 * leader.Runs[run].OverflowWithClose) + trials.Rule.Allowance + Hopeless;
        }

        if (rival.Fitness.Fit == Fit.Overflows)
        {
            return runs == 1 ? 1.1 * rival.Fitness.Lack : (1.5 * rival.Runs[run].OverflowShare) + rival.Fitness.Lack;
        }

        // Pallets are outside only while there is overflow, so a limit on that time limits their share too.
        var inOneRun = 1.1 * trials.Rule.Allowance * runs;
        return trials.Rule.CountsTime ? Math.Min(inOneRun, Math.Max(Hopeless, trials.Rule.Allowance)) : inOneRun;
    }

    private bool IsLost(LaneSet layout, LayoutFigures[] sofar, Candidate? rival, Candidate? leader)
    {
        var objectives = Array.ConvertAll(sofar, run => trials.Rule.Objective(layout, run));
        if (leader?.Fitness.IsFeasible == true && Above(objectives, leader) > FarBehind)
        {
            return true;
        }

        if (rival is null)
        {
            return false;
        }

        if (rival.Fitness.IsShort)
        {
            var theirs = rival.Runs[..sofar.Length];
            var isCompromise = leader?.Fitness.IsShort == true && Compromise(sofar) < Compromise(theirs);
            return !isCompromise && sofar.Sum(run => run.OverflowShare) > theirs.Sum(run => run.OverflowShare) * (1 + (0.5 / sofar.Length));
        }

        var cannotFit = !rival.Fitness.PaysForOverflow && sofar.Sum(trials.Rule.Shortage) > trials.Rule.Allowance * runs;
        var chance = allowsForChance ? Chance(objectives, rival) : 0;
        return cannotFit || Above(objectives, rival) > (LeadInOneRun / sofar.Length) - LeadToWin + chance;
    }
}
