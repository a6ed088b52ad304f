namespace BlockStacking.Files.Reading;

/// <summary>
/// Decides what a table's direction words do to its quantities. That must wait for the last row: only then is it known
/// whether the quantities carry their own signs.
/// </summary>
internal sealed class Signs
{
    private const int MostAsked = 15;
    private const int MostDoubted = 3;

    private readonly TableReading reading;
    private readonly List<WordUse> moving;
    private readonly List<WordUse> unknown;
    private readonly bool areSigned;

    /// <param name="reading">The table.</param>
    /// <param name="words">The words in its rows.</param>
    /// <param name="othersLeave">Whether another table holds departures.</param>
    /// <param name="othersArrive">Whether another table holds arrivals.</param>
    public Signs(TableReading reading, IEnumerable<WordUse> words, bool othersLeave, bool othersArrive)
    {
        static bool Moves(WordUse word) => word.Direction is not (Direction.Opening or Direction.Closing or Direction.Stocktake);
        this.reading = reading;
        moving = [.. words.Where(word => Moves(word) && word.Positives + word.Negatives > 0)];
        areSigned = AreSigned();
        var anyLeaves = othersLeave || moving.Exists(word => word.Direction == Direction.Out);
        var anyArrives = othersArrive || moving.Exists(word => word.Direction == Direction.In);
        int? Own(WordUse word) => areSigned ? BySign(word) : ByMeaning(word, anyLeaves, anyArrives);
        unknown = moving.FindAll(word => !word.IsGiven && Own(word) is null);
        ByWord = moving.ToDictionary(word => word, word => word.IsGiven ? Given(word) : Own(word) ?? 1);
    }

    /// <summary>What each word's quantities are multiplied by. One whose meaning is open counts as an arrival for now.</summary>
    public IReadOnlyDictionary<WordUse, int> ByWord { get; }

    public IEnumerable<Remark?> Tell() => [.. Questions(), .. Guesses(), .. Notes()];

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

    private int? ByMeaning(WordUse word, bool anyLeaves, bool anyArrives) => word.Direction switch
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

    private IEnumerable<ReadingChoice> Choices(WordUse word, string subject)
    {
        var isLevel = word.Negatives == 0 && reading.Has(Field.Direction) && !Vocabulary.Cue("reversal").IsIn(Words.Of(word.Text));
        var stocktake = new ReadingChoice($"{subject} states the stock on hand, as a stocktake does", [Flags.Stocktake, word.Text])
        {
            IsAsLikely = CouldStateStock(word) && ByWord[word] != 0,
        };
        return DirectionColumns.Choices(word.Text, subject).Concat(isLevel ? [stocktake] : []);
    }

    private static bool CouldStateStock(WordUse word) => word.Negatives == 0 && Vocabulary.Cue("stocktake").IsIn(Words.Of(word.Text));

    private static string Named(IEnumerable<WordUse> words) =>
        Wording.Quoted(words.Select(word => word.Text).Order(StringComparer.Ordinal));

    private IEnumerable<Remark> Questions()
    {
        var column = reading[Field.Direction];
        if (unknown.Count > MostAsked && column is not null)
        {
            var values = Wording.Quoted(unknown.Select(word => word.Text), 8);
            var cause = $"It has {Wording.Count(unknown.Count, "value")} that are no known directions: {values}.";
            const string Remedy = "Say what each does to the stock, or which other column holds the direction.";
            return [Remark.Problem(column.Spot, cause, Remedy, $"{Flags.Inbound}, {Flags.Outbound}, {Flags.Neutral} or {Flags.Column}")];
        }

        return unknown.Select(word =>
        {
            var count = Wording.Count(word.Positives + word.Negatives, "row");
            var cause = word.Direction is null or Direction.Signed
                ? $"{Wording.Quoted(word.Text)} is not a known direction ({count})."
                : $"The signs of {Wording.Quoted(word.Text)} ({count}) do not fit the word, or the rest of the file.";
            var spot = new Spot(column?.Label, Field.Direction.Name, column is null ? null : word.FirstRow);
            return Remark.Question(Topic.UnknownDirection, spot, cause, Choices(word, "it"));
        });
    }

    private IEnumerable<Remark> Guesses()
    {
        var known = moving.Except(unknown).Where(word => !word.IsGiven).ToList();
        Spot SpotOf(WordUse word) => new(reading[Field.Direction]?.Label, Field.Direction.Name, word.FirstRow);
        foreach (var alike in known.GroupBy(WhyGuessed).Where(alike => alike.Key is not null))
        {
            var choices = alike.Take(MostDoubted).SelectMany(word => Choices(word, Wording.Quoted(word.Text)));
            yield return Remark.Doubt(Topic.GuessedDirection, SpotOf(alike.First()), $"{Named(alike)} counted as {alike.Key}.", choices);
        }

        var reversed = known.FindAll(word => word is { Direction: Direction.In or Direction.Out, Negatives: > 0, Positives: > 0 });
        if (!areSigned && reversed.Count > 0)
        {
            var cause = $"{Named(reversed)} has some negative quantities, which were read as reversals.";
            yield return Remark.Doubt(Topic.GuessedDirection, SpotOf(reversed[0]), cause);
        }
    }

    /// <summary>Completes "'Delivery' counted as …"; null if the word leaves no doubt.</summary>
    private string? WhyGuessed(WordUse word)
    {
        const string NoMinus = "arrivals, having no minus sign";
        var isLopsided = moving.Sum(other => other.NegativeSum) < 0.5 * moving.Sum(other => other.PositiveSum);
        var areSeveralUnsigned = moving.Count(other => other.Negatives == 0 && ByWord[other] != 0) > 1;
        return (word, ByWord[word]) switch
        {
            (_, > 0) when CouldStateStock(word) => "arrivals, though the wording suggests a stocktake",
            (_, 0) => "moving no stock in or out of the warehouse",
            ({ Direction: null or Direction.Either, Negatives: 0 }, _) when areSigned && isLopsided && areSeveralUnsigned => NoMinus,
            _ when areSigned => null,
            ({ Direction: Direction.Either }, < 0) => "departures, since nothing else leaves",
            ({ Direction: Direction.Either }, _) when moving.Exists(other => other.Direction == Direction.In) =>
                "arrivals, but could be deliveries to customers",
            ({ IsLoose: true, Direction: Direction.In }, _) => "arrivals, going by a part of the wording",
            ({ IsLoose: true, Direction: Direction.Out }, _) => "departures, going by a part of the wording",
            ({ Direction: Direction.Signed, Negatives: 0 }, _) => NoMinus,
            _ => null,
        };
    }

    private IEnumerable<Remark> Notes()
    {
        var hasOwnWords = moving.Exists(word => Words.Key(word.Text) is not ("in" or "out" or "inbound" or "outbound" or ""));
        if (areSigned)
        {
            yield return Remark.Note("The quantities carry their own signs, and were read by them.");
        }
        else if (unknown.Count == 0 && hasOwnWords && reading.Has(Field.Direction))
        {
            var arrivals = Named(moving.Where(word => ByWord[word] > 0 && word.Positives > 0));
            var departures = Named(moving.Where(word => ByWord[word] < 0 || (ByWord[word] > 0 && word.Positives == 0)));
            yield return Remark.Note($"Arrivals are {arrivals}; departures are {departures}.");
        }
    }
}
