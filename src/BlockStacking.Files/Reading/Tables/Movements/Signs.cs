namespace BlockStacking.Files.Reading;

/// <summary>
/// Decides what a table's direction words do to its quantities. That must wait for the last row: only then is it known
/// whether the quantities carry their own signs.
/// </summary>
internal sealed class Signs(TableRows rows, IReadOnlyCollection<WordUse> words)
{
    private const int MostAsked = 15;
    private const int MostDoubted = 3;

    private readonly TableReading reading = rows.Reading;
    private readonly ReadingLog log = rows.Log;
    private readonly List<WordUse> moving =
        [.. words.Where(word =>
            word.Direction is not (Direction.Opening or Direction.Closing or Direction.Stocktake) && word.Positives + word.Negatives > 0)];
    private readonly List<WordUse> unknown = [];

    /// <summary>Whether some word's meaning is still open, so that it counts as an arrival for now.</summary>
    public bool IsOpen => unknown.Count > 0;

    /// <param name="othersLeave">Whether another table holds departures.</param>
    /// <param name="othersArrive">Whether another table holds arrivals.</param>
    public void Settle(bool othersLeave, bool othersArrive)
    {
        var areSigned = AreSigned();
        var anyLeaves = othersLeave || moving.Exists(word => word.Direction == Direction.Out);
        var anyArrives = othersArrive || moving.Exists(word => word.Direction == Direction.In);
        foreach (var word in moving)
        {
            var ownSign = areSigned ? BySign(word) : ByWord(word, anyLeaves, anyArrives);
            word.Sign = word.IsGiven ? Given(word) : ownSign ?? Open(word);
        }

        AskAboutUnknown();
        Tell(areSigned);
    }

    // A few negative corrections among unsigned codes are no proof that departures are negative.
    private bool AreSigned()
    {
        var leaving = moving.FindAll(word => word.Direction == Direction.Out);
        if (leaving.Count > 0)
        {
            return leaving.Sum(word => word.Negatives) > leaving.Sum(word => word.Positives);
        }

        var negativeSum = moving.Sum(word => word.NegativeSum);
        var onlyCorrections = moving.TrueForAll(word => word.Negatives == 0 || word.Direction == Direction.Signed);
        var anyCouldLeave = moving.Exists(word => word is { Direction: null or Direction.Either, Negatives: 0 });
        var areManyNegative = !onlyCorrections && negativeSum >= 0.1 * moving.Sum(word => word.PositiveSum);
        return negativeSum > 0 && (!anyCouldLeave || areManyNegative);
    }

    // Most of a word's rows go the way that it says, and the others reverse them.
    private static int Given(WordUse word)
    {
        var usual = word.Negatives > word.Positives ? -1 : 1;
        return word.Direction switch
        {
            Direction.In => word.Positives == 0 ? usual : 1,
            Direction.Out => -usual,
            _ => 0,
        };
    }

    private static int? BySign(WordUse word) => word switch
    {
        { Direction: Direction.Neutral, Negatives: 0 } => 0,
        { Direction: Direction.Out, Negatives: 0 } => null,
        _ => 1,
    };

    private int? ByWord(WordUse word, bool anyLeaves, bool anyArrives) => word.Direction switch
    {
        Direction.In when word.Positives == 0 => null,
        Direction.Out when word.Negatives >= word.Positives => word.Positives == 0 ? 1 : null,
        Direction.In => 1,
        Direction.Out => -1,
        Direction.Either => anyArrives && !anyLeaves ? -1 : 1,
        Direction.Neutral => word.Negatives > 0 ? 1 : 0,
        Direction.Signed when reading.Has(Field.Quantity) => 1,
        null when word.Positives == 0 => 1,
        _ => null,
    };

    private int Open(WordUse word)
    {
        unknown.Add(word);
        return 1;
    }

    private IEnumerable<ReadingChoice> Choices(WordUse word, string subject) =>
        DirectionColumns.Choices(word.Text, subject).Concat(word.Negatives == 0 && reading.Has(Field.Direction)
            && !Vocabulary.Cue("reversal").IsIn(Words.Of(word.Text))
            ? [new ReadingChoice($"{subject} states the stock on hand, as a stocktake does", [Flags.Stocktake, word.Text])]
            : []);

    private static bool CouldStateStock(WordUse word) => word.Negatives == 0 && Vocabulary.Cue("stocktake").IsIn(Words.Of(word.Text));

    private void AskAboutUnknown()
    {
        var column = reading[Field.Direction];
        if (unknown.Count > MostAsked && column is not null)
        {
            log.Add(new Finding(
                $"{rows.Prefix}It has {Wording.Count(unknown.Count, "value")} that are no known directions: "
                + $"{Wording.Quoted(unknown.Select(word => word.Text), 8)}.",
                Advice.NameDirectionColumn,
                new Spot(column.Label, Field.Direction.Name)));
            return;
        }

        foreach (var word in unknown)
        {
            var count = Wording.Count(word.Positives + word.Negatives, "row");
            var cause = word.Direction is null or Direction.Signed
                ? $"{Wording.Quoted(word.Text)} is not a known direction ({count})."
                : $"The signs of {Wording.Quoted(word.Text)} ({count}) do not fit the word, or the rest of the file.";
            log.Ask(
                Topic.UnknownDirection,
                new Finding(cause, "", new Spot(column?.Label, Field.Direction.Name, column is null ? null : word.FirstRow)),
                Choices(word, "it"));
        }
    }

    private void Tell(bool areSigned)
    {
        string Named(Func<WordUse, bool> holds) =>
            Wording.Quoted(moving.Where(holds).Select(word => word.Text).Order(StringComparer.Ordinal));
        void Warn(Func<WordUse, bool> holds, string doubt, bool hasChoices = true)
        {
            var guessed = moving.FindAll(word => !word.IsGiven && !unknown.Contains(word) && holds(word));
            if (guessed.Count > 0)
            {
                var choices =
                    guessed.Take(hasChoices ? MostDoubted : 0).SelectMany(word => Choices(word, Wording.Quoted(word.Text)));
                var spot = new Spot(reading[Field.Direction]?.Label, Field.Direction.Name, guessed[0].FirstRow);
                var cause = $"{rows.Prefix}{Named(guessed.Contains)} {doubt}";
                var isEven = guessed.Exists(word => word.Sign != 0 && CouldStateStock(word));
                log.Warn(Topic.GuessedDirection, spot, cause, hasChoices ? Advice.NameDirections : "", choices, isEven);
            }
        }

        Warn(word => word.Sign > 0 && CouldStateStock(word), "counted as arrivals, though the wording suggests a stocktake.");
        Warn(word => word.Sign == 0, "counted as moving no stock in or out of the warehouse.");
        if (areSigned)
        {
            log.Note($"{rows.Prefix}The quantities carry their own signs, and were read by them.");
            var isLopsided = moving.Sum(word => word.NegativeSum) < 0.5 * moving.Sum(word => word.PositiveSum);
            var several = moving.Count(word => word.Negatives == 0 && word.Sign != 0) > 1;
            Warn(
                word => isLopsided && several && word is { Direction: null or Direction.Either, Negatives: 0 },
                "counted as arrivals, having no minus sign.");
            return;
        }

        var hasOtherArrivals = moving.Exists(word => word.Direction == Direction.In);
        Warn(word => word.Direction == Direction.Either && word.Sign < 0, "counted as departures, since nothing else leaves.");
        Warn(
            word => word.Direction == Direction.Either && word.Sign > 0 && hasOtherArrivals,
            "counted as arrivals, but could be deliveries to customers.");
        Warn(
            word => word is { IsLoose: true, Direction: Direction.In }, "counted as arrivals, going by a part of the wording.");
        Warn(
            word => word is { IsLoose: true, Direction: Direction.Out },
            "counted as departures, going by a part of the wording.");
        Warn(word => word is { Direction: Direction.Signed, Negatives: 0 }, "counted as arrivals, having no minus sign.");
        Warn(
            word => word is { Direction: Direction.In or Direction.Out, Negatives: > 0, Positives: > 0 },
            "has some negative quantities, which were read as reversals.",
            hasChoices: false);
        if (!IsOpen && moving.Exists(word => Words.Key(word.Text) is not ("in" or "out" or "inbound" or "outbound" or ""))
            && reading.Has(Field.Direction))
        {
            var arrivals = Named(word => word.Sign > 0 && word.Positives > 0);
            var departures = Named(word => word.Sign < 0 || (word.Sign > 0 && word.Positives == 0));
            log.Note($"{rows.Prefix}Arrivals are {arrivals}; departures are {departures}.");
        }
    }
}
