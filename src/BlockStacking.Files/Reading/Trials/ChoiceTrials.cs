namespace BlockStacking.Files.Reading;

/// <summary>
/// Reads the files again with each choice before it is offered. A choice that settles nothing is dropped, and so is a doubt
/// whose choices all give the same answer.
/// </summary>
internal sealed class ChoiceTrials
{
    // All trials together read no more rows than this, unless each reads only a sample.
    private const int RowBudget = 300_000;

    // Choices beyond this many are offered untried, and long shots not at all.
    private const int MostTrials = 60;
    private const int MostLongShots = 6;

    // The share of the pallets by which an equally likely reading must differ to stop the plan.
    private const double FarApart = 0.1;

    private readonly Dictionary<string, Trial> trials = [];
    private readonly InputFiles input;
    private readonly Attempt attempt;
    private readonly Effort effort;

    private ChoiceTrials(InputFiles input, Attempt attempt, int choices, CancellationToken cancellation)
    {
        this.input = input;
        this.attempt = attempt;
        var rows = attempt.Tables.Sum(table => (long)table.Table.Grid.RowCount);
        rows = Math.Max(rows, attempt.Rows?.Scan.Steps ?? 0);
        var isSmall = rows * Math.Min(choices, MostTrials) <= RowBudget;
        effort = new Effort(isSmall ? Effort.AllRows : Trial.SampleSize, null, cancellation);
    }

    /// <summary>The reading as it stands, on the rows that the trials read.</summary>
    private Trial Present => field ??= Trial.Of(effort.MostRows == Effort.AllRows ? attempt : Attempt.Make(input, attempt.Options, effort));

    public static List<Remark> Run(InputFiles input, Attempt attempt, CancellationToken cancellation)
    {
        Remark WithRivals(Remark open) => open with { Choices = [.. open.Choices, .. Rivals.For(open, attempt.Tables)] };
        var questions = attempt.Remarks.Questions.Select(WithRivals).ToList();
        var doubts = attempt.Remarks.Doubts.Select(WithRivals).ToList();
        var otherReading = Rivals.OtherReading(attempt);
        var choices = questions.Concat(doubts).Append(otherReading).Sum(open => open?.Choices.Count(choice => !choice.NeedsValue) ?? 0);
        return new ChoiceTrials(input, attempt, choices, cancellation).Judge(questions, otherReading, doubts);
    }

    private List<Remark> Judge(List<Remark> raised, Remark? otherReading, List<Remark> raisedDoubts)
    {
        var questions = raised.ConvertAll(Tried);
        if (otherReading is not null && Tried(otherReading) is { Choices.Count: > 0 } other)
        {
            questions.Insert(0, other);
        }

        // Without a choice that helps, only a change to the file can.
        var unanswerable = questions.Where(question => question.Choices.Count == 0).Select(question => question with
        {
            Severity = Severity.Problem,
            Remedy = question.Remedy.Length > 0 ? question.Remedy : "Add a column that says so.",
        });
        List<Remark> problems = [.. unanswerable, .. attempt.Remarks.Problems];
        questions.RemoveAll(question => question.Choices.Count == 0);

        var doubts = raisedDoubts.Where(doubt => !IsIdle(doubt)).Select(Tried).OrderByDescending(Weight).ToList();
        var isKindOpen = questions.Exists(Rivals.DoubtsKind);
        var tooClose = doubts.FindAll(doubt => !isKindOpen && doubt.Choices.Count > 1 && doubt.Choices.Any(IsLikelyAndFar));
        return
        [
            .. attempt.Remarks.Where(remark => remark.Severity < Severity.Doubt),
            .. tooClose.Select(doubt => doubt with { Severity = Severity.Question, Remedy = "" }),
            .. questions,
            .. doubts.Except(tooClose),
            .. SimilarProblems.Folded(problems),
        ];
    }

    /// <summary>The question with only the choices that settle it, each with what it gives.</summary>
    private Remark Tried(Remark open)
    {
        static bool IsEven(Remark remark) => remark.Choices.Any(choice => choice.IsAsLikely);
        bool IsSame(Remark other) => other.Subject == open.Subject && IsEven(other) == IsEven(open);
        var choices = Fitting(open).Where(choice => TrialOf(choice)?.Open.Any(IsSame) != true).ToList();
        var offered = choices.FindAll(choice => !choice.IsLongShot);
        var longShots = choices.Where(choice => choice.IsLongShot && TrialOf(choice)?.Works == true)
            .OrderBy(choice => TrialOf(choice)!.Pallets is null);
        foreach (var choice in longShots)
        {
            var known = offered.Select(TrialOf).Append(attempt.Remarks.LeaveStockKnown ? Present : null).OfType<Trial>();
            if (offered.Count(other => other.IsLongShot) < MostLongShots && !known.Any(TrialOf(choice)!.IsSameAs))
            {
                offered.Add(choice);
            }
        }

        return open with { Choices = offered.ConvertAll(WithResult) };
    }

    private ReadingChoice WithResult(ReadingChoice choice) => TrialOf(choice) is { Pallets: { } pallets } trial
        ? choice with { PalletsOnHand = pallets, SampleRows = trial.SampleRows, Confirms = choice.Confirms || trial.IsSameAs(Present) }
        : choice;

    /// <summary>The choices that add something to the user's options, and contradict none.</summary>
    private IEnumerable<ReadingChoice> Fitting(Remark open)
    {
        ReadingChoice? Fitted(ReadingChoice choice)
        {
            var news = Setting.Parse(choice.Arguments).Where(setting => setting.AgreesWith(attempt.Options) != true).ToList();
            var fits = news.Count > 0 && news.TrueForAll(setting => setting.AgreesWith(attempt.Options) is null);
            return fits ? choice with { Arguments = [.. news.SelectMany(setting => setting.Arguments)] } : null;
        }

        return open.Choices.Select(choice => choice.NeedsValue ? choice : Fitted(choice)).OfType<ReadingChoice>().DistinctBy(Key);
    }

    /// <summary>Whether a doubt names every other way of reading the file, and none gives another answer.</summary>
    private bool IsIdle(Remark doubt)
    {
        var others = Fitting(doubt).Where(choice => !choice.Confirms).ToList();
        bool ChangesNothing(ReadingChoice choice) =>
            TrialOf(choice) is { } trial && (trial.IsSameAs(Present) || (choice.IsLongShot && !trial.Works));
        return (others.Exists(choice => !choice.IsLongShot) || Rivals.AreAll(doubt)) && others.TrueForAll(ChangesNothing);
    }

    // A value that only the user knows, such as a pack size, may move the answer by any amount.
    private double Weight(Remark doubt) =>
        doubt.Choices.Select(choice => choice.NeedsValue ? double.PositiveInfinity : Distance(choice) ?? 0).DefaultIfEmpty(-1).Max();

    // A rival under which the rest of the file raises new questions is not as likely after all.
    private bool IsLikelyAndFar(ReadingChoice choice) =>
        choice.IsAsLikely && TrialOf(choice) is { Works: true } trial && (trial.Pallets is not null || Present.Pallets is null)
        && (Distance(choice) > FarApart || Present.Print is null);

    private double? Distance(ReadingChoice choice) => TrialOf(choice)?.Print is { } print ? Present.Print?.DistanceTo(print) : null;

    private static string Key(ReadingChoice choice) => string.Join('\n', choice.Arguments);

    private Trial? TrialOf(ReadingChoice choice)
    {
        // On a large file each trial is dear, and one that only confirms the reading would give what that gives.
        if (choice.Confirms && effort.MostRows != Effort.AllRows)
        {
            return Present with { Open = [] };
        }

        if (!choice.NeedsValue && trials.Count < MostTrials && !trials.ContainsKey(Key(choice)))
        {
            trials[Key(choice)] = Trial.Of(Attempt.Make(input, choice.ApplyTo(attempt.Options), effort));
        }

        return trials.GetValueOrDefault(Key(choice));
    }
}
