using BlockStacking.Simulation;

namespace BlockStacking.Study;

/// <summary>The experiments of section 4: Figures 8–12 and Table 4.</summary>
public static class PaperStudy
{
    /// <summary>Runs every experiment. At full size this takes minutes.</summary>
    /// <param name="settings">Size, seed and readings; the paper's full size unless given.</param>
    /// <param name="progress">Told the share of the work done, from 0 to 1, on any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">A test set is over <see cref="Limits.SimulatedMovements"/>.</exception>
    public static StudyResult Run(
        StudySettings? settings = null, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        Run(settings ?? StudySettings.Full, store: null, progress, cancellation);

    internal static StudyResult Run(
        StudySettings settings, IStudyStore? store, IProgress<double>? progress, CancellationToken cancellation)
    {
        var sets = TestSet.All(settings);
        foreach (var set in sets.Where(set => set.Simulated))
        {
            SimulationSettings.CheckWork(set.Skus, settings.Hours, settings.Replications, Limits.SimulatedMovements);
        }

        var stored = sets.Select(set => (Set: set, Outcomes: store?.Load(set.Name))).ToList();
        var meter = new WorkMeter(progress, stored.Where(part => part.Outcomes is null).Sum(part => part.Set.Movements(settings)));
        var outcomes = stored.SelectMany(part => part.Outcomes ?? Finish(part.Set)).ToList();
        return new StudyResult(settings, outcomes.AsReadOnly(), sets.Sum(set => set.Movements(settings)));

        IReadOnlyList<ProblemOutcome> Finish(TestSet set)
        {
            var finished = Experiment.Run(set, settings, meter.Part(set.Movements(settings)), cancellation);
            store?.Save(set.Name, finished);
            return finished;
        }
    }
}
