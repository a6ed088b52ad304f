using BlockStacking.Simulation;

namespace BlockStacking.Study;

/// <summary>The experiments of section 4: Figures 8–12 and Table 4.</summary>
public static class PaperStudy
{
    /// <summary>Runs the experiments. At full size this takes minutes.</summary>
    /// <param name="settings">Size, seed and readings; the paper's full size unless given.</param>
    /// <param name="progress">Told the share of the work done, from 0 to 1, on any thread.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">A test set is over <see cref="Limits.SimulatedMovements"/>.</exception>
    public static StudyResult Run(
        StudySettings? settings = null, IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        Resume(settings ?? StudySettings.Full, store: null, progress, cancellation);

    /// <summary>The same, taking finished test sets from a store and saving new ones there. The store must be for these settings.</summary>
    /// <exception cref="InvalidInputException">A test set is over <see cref="Limits.SimulatedMovements"/>.</exception>
    public static StudyResult Resume(
        StudySettings settings, IStudyStore? store, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(settings);
        var sets = TestSet.All(settings);
        foreach (var set in sets.Where(set => set.Movements(settings) > 0))
        {
            SimulationSettings.CheckWork(set.Skus, settings.Hours, settings.Replications, Limits.SimulatedMovements);
        }

        var stored = sets.ToDictionary(set => set.Name, set => store?.Load(set.Name));
        var meter = new WorkMeter(progress, sets.Where(set => stored[set.Name] is null).Sum(Work));
        var outcomes = sets.SelectMany(set => stored[set.Name] ?? Finish(set)).ToList();
        return new StudyResult(settings, outcomes.AsReadOnly(), sets.Sum(set => set.Movements(settings)));

        // A set that is not simulated still counts for something, so that a study made only of such sets shows progress.
        double Work(TestSet set) => set.Movements(settings) + set.Skus.Count;

        IReadOnlyList<ProblemOutcome> Finish(TestSet set)
        {
            var finished = Experiment.Run(set, settings, meter.Part(Work(set)), cancellation);
            store?.Save(set.Name, finished);
            return finished;
        }
    }
}
