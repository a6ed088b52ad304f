namespace BlockStacking.Files.Reading;

/// <summary>What a step has to tell the user, so that all is told at once. An <see cref="Inspection"/> gives it a voice.</summary>
internal sealed record Remarks
{
    public const int MostProblems = 1_000;

    public static Remarks None { get; } = new();

    /// <summary>What only a change to the file can mend.</summary>
    public IReadOnlyList<Finding> Problems { get; init; } = [];

    /// <summary>What an option can settle. A problem's remedy, if it has one, follows the choices.</summary>
    public IReadOnlyList<Matter> Questions { get; init; } = [];

    /// <summary>What could change the answer.</summary>
    public IReadOnlyList<Matter> Doubts { get; init; } = [];

    /// <summary>What was converted or skipped, where there is no doubt about it.</summary>
    public IReadOnlyList<Sentence> Notes { get; init; } = [];

    public IReadOnlyList<RowsLeftOut> LeftOut { get; init; } = [];

    /// <summary>Whether the problems became too many to go on.</summary>
    public bool IsFull => Problems.Count >= MostProblems;

    /// <summary>Whether the stock is known. It is, without the height of its stacks.</summary>
    public bool LeaveStockKnown => Problems.Count == 0 && Questions.All(question => question.IsAboutStacks);

    public bool IsAskingAbout(Field field) => Questions.Any(question => question.Problem.Field == field.Name);

    public Remarks WithProblem(Finding problem) => IsFull ? this : this with { Problems = [.. Problems, problem] };

    // Twelve sheets of one layout raise the same question, which one answer settles.
    public Remarks WithQuestion(Matter open) => Questions.Any(open.IsSameAs) ? this : this with { Questions = [.. Questions, open] };

    public Remarks WithDoubt(Matter open) => Doubts.Any(open.IsSameAs) ? this : this with { Doubts = [.. Doubts, open] };

    public Remarks WithNotes(params IEnumerable<Sentence> notes) => this with { Notes = [.. Notes.Union(notes)] };

    /// <summary>These and those of another step, which follow the name of the sheet or file that they are about.</summary>
    public Remarks With(Remarks other, string prefix = "")
    {
        Matter Placed(Matter open) => open with { Problem = open.Problem.After(prefix) };
        var all = WithNotes(other.Notes.Select(note => prefix + note));
        all = other.Questions.Aggregate(all, (known, question) => known.WithQuestion(Placed(question)));
        all = other.Doubts.Aggregate(all, (known, doubt) => known.WithDoubt(Placed(doubt)));
        return all with { Problems = [.. Problems.Concat(other.Problems.Select(problem => problem.After(prefix))).Take(MostProblems)] };
    }

    /// <summary>Without the questions and the guess about a field that turned out not to be needed.</summary>
    public Remarks Without(Field field) =>
        WithoutGuess(field) with { Questions = [.. Questions.Where(question => question.Problem.Field != field.Name)] };

    /// <summary>Without the doubt that a field's header is not a known one.</summary>
    public Remarks WithoutGuess(Field field) =>
        this with { Doubts = [.. Doubts.Where(doubt => doubt.Topic != Topic.GuessedColumn || doubt.Problem.Field != field.Name)] };
}
