namespace BlockStacking.Files.Reading;

/// <summary>Makes one message of the same fault in many rows.</summary>
internal static class SimilarProblems
{
    private const int MostApart = 10;
    private const int RowsNamed = 5;

    /// <summary>Problems are alike if they are in rows of one column and have one remedy.</summary>
    public static IEnumerable<Remark> Folded(IReadOnlyList<Remark> problems)
    {
        static (string?, string?, string) KindOf(Remark problem) => (problem.Spot.Column, problem.Spot.Field, problem.Remedy);
        var kinds = problems.Where(problem => problem.Spot.Row is not null).ToLookup(KindOf);
        foreach (var problem in problems)
        {
            var alike = kinds[KindOf(problem)];
            if (problem.Spot.Row is null || alike.Count() <= MostApart)
            {
                yield return problem;
            }
            else if (ReferenceEquals(problem, alike.First()))
            {
                var rows = Wording.List(alike.Skip(1).Select(other => other.Spot.Row), RowsNamed);
                var others = $"The same kind of fault is in {Wording.Count(alike.Count() - 1, "more row")} ({rows}).";
                yield return problem with { Cause = $"{problem.Cause} {others}" };
            }
        }
    }
}
