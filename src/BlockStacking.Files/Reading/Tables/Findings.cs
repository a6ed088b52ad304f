namespace BlockStacking.Files.Reading;

/// <summary>The problems and notes of one reading of a file, so that the user gets them all at once.</summary>
internal sealed class Findings
{
    private const int MostProblems = 1_000;

    private readonly List<InputProblem> problems = [];

    public List<string> Notes { get; } = [];

    public bool HasProblems => problems.Count > 0;

    public void Add(InputProblem problem)
    {
        problems.Add(problem);
        if (problems.Count == MostProblems)
        {
            var stop =
                new InputProblem($"Reading stopped after {Wording.Count(MostProblems, "problem")}.", "Mend these and run again.");
            throw new InvalidInputException([.. InRowOrder(), stop]);
        }
    }

    public void ThrowIfAny()
    {
        if (HasProblems)
        {
            throw new InvalidInputException([.. InRowOrder()]);
        }
    }

    private IEnumerable<InputProblem> InRowOrder() => problems.OrderBy(problem => problem.Row ?? 0);
}
