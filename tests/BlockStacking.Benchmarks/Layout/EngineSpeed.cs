using BlockStacking.Layout;
using BlockStacking.Simulation;

namespace BlockStacking.Benchmarks.Layout;

internal sealed class EngineSpeed : IBenchmarkCommand
{
    private const int Rounds = 5;
    private const int Candidates = 24;

    public string Name => "layout-engine";

    public string Summary => "Judging a layout by the fast engine against the pallet-by-pallet reference, on runs that are in memory.";

    public void Run(string[] args)
    {
        var settings = new LayoutSettings { Simulation = new() { Threads = 1 } };
        var trials = new Trials(LayoutWorkload.Skus(LayoutWorkload.SkuCount), settings, null, default);
        var race = new Race(trials, trials.Kept.Count, allowsForChance: true);

        // The candidates are a search's own steps from the best of its first designs.
        var rival = RectangleDesign.Starts(LayoutWorkload.Rectangle(), settings).Take(12).Select(design => Finisher(trials, race, design))
            .MinBy(candidate => candidate.Fitness, Fitness.BestFirst);
        var random = new RandomStream(1, "candidates");
        var candidates = Enumerable.Range(0, 1000).Select(_ => rival.Design.Vary(random)).DistinctBy(design => design.Key)
            .Select(design => design.Draft()).OfType<LaneSet>().Take(Candidates).ToList();

        var rounds = Enumerable.Range(0, Rounds).Select(_ => (
            Reference: EveryRun(trials, rival.Design.Draft(), (layout, run) => new LaneRun(layout, run, LaneRule.NearestFree)),
            Fast: EveryRun(trials, rival.Design.Draft(), trials.Start),
            Raced: Timing.CpuSeconds(() => candidates.ForEach(layout => race.Run(layout, rival, rival))) / Candidates)).ToList();
        Console.WriteLine($"Milliseconds to judge one layout on {trials.Kept.Count} runs of {trials.Kept[0].TimeAt.Length:N0} movements:");
        Report("Reference", round => round.Reference);
        Report("Fast engine, every run to its end", round => round.Fast);
        Report("Fast engine, raced as in a search", round => round.Raced);

        void Report(string name, Func<(double Reference, double Fast, double Raced), double> seconds) => Console.WriteLine(
            $"{name,-34} {1000 * Timing.Median(rounds.Select(seconds)),7:F1}, "
            + $"reference over it {Timing.Median(rounds.Select(round => round.Reference / seconds(round))):F1}");
    }

    private static Candidate Finisher(Trials trials, Race race, RectangleDesign design)
    {
        var layout = design.Draft();
        var runs = race.Run(layout, rival: null, leader: null).Runs;
        return new Candidate(design, layout, runs, trials.Rule);
    }

    private static double EveryRun(Trials trials, LaneSet layout, Func<LaneSet, Schedule, ILaneRun> engine) => Timing.CpuSeconds(() =>
    {
        foreach (var run in trials.Kept)
        {
            engine(layout, run).Play(double.PositiveInfinity, default).Figures(ceiling: 3, trials.Settings.PairedTrips);
        }
    });
}
