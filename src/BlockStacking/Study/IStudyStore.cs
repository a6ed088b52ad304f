namespace BlockStacking.Study;

/// <summary>Keeps finished test sets for one choice of settings, so that a run can resume.</summary>
public interface IStudyStore
{
    /// <summary>The outcomes that were saved for a test set; null if there are none.</summary>
    IReadOnlyList<ProblemOutcome>? Load(string name);

    /// <summary>Keeps the outcomes of a test set that has just been finished.</summary>
    void Save(string name, IReadOnlyList<ProblemOutcome> outcomes);
}
