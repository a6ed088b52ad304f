namespace BlockStacking.Study;

/// <summary>Keeps finished test sets for one choice of settings, so that a run can resume.</summary>
internal interface IStudyStore
{
    IReadOnlyList<ProblemOutcome>? Load(string set);

    void Save(string set, IReadOnlyList<ProblemOutcome> outcomes);
}
