namespace BlockStacking.Files.Reading;

/// <summary>Finds what tells an arrival from a departure: a column of words, or a pair of locations.</summary>
internal static class DirectionColumns
{
    private const int MostWords = 40;

    /// <summary>A column of words such as receipt and issue is the direction, whatever its header; a product's type is not.</summary>
    public static TableReading FindByValues(TableReading reading)
    {
        var words = new DirectionWords(reading.Options);
        double KnownShare(Column column) => column.Values.Share(cell => words.Of(cell.Text).Direction is not null);
        bool Says(Column column, params Direction[] directions) =>
            column.Values.Texts.Any(text => words.Of(text).Direction is { } direction && directions.Contains(direction));
        bool Speaks(Column column) =>
            column.Values.Distinct <= MostWords && KnownShare(column) >= 0.5
            && Says(column, Direction.In, Direction.Either, Direction.Opening) && Says(column, Direction.Out, Direction.Either);

        bool IsNoDirection(Column column)
        {
            var distance = reading.Claims.Distance(Field.Direction, column);
            var isUnknown = KnownShare(column) == 0;
            return SelectsClosingRows(reading, column, words) || column.Values.Count == 0
                || (distance >= Claim.Vague && (column.Values.Distinct > MostWords || (isUnknown && reading.DescribesSku(column))))
                || (distance >= Claim.Loose && isUnknown && !column.Heading.Words.Any(IsAboutMovements));
        }

        reading = reading.DropClaims(Field.Direction, IsNoDirection);
        if (reading.Claims.Best(Field.Direction) is [var named] && KnownShare(named) >= 0.5)
        {
            return Settle(reading, named);
        }

        var speaking = reading.Table.Columns
            .Where(column =>
                column.Field is null && !column.Values.IsNumbers && !column.Heading.Meaning.Names(Field.From)
                        && !column.Heading.Meaning.Names(Field.To))
            .Where(column => column.Values.Count > 0 && Speaks(column) && !SelectsClosingRows(reading, column, words))
            .MaxBy(column => KnownShare(column) + (column.Heading.Meaning.Names(Field.Direction) ? 0.2 : 0));
        var userNamedWords = reading.Options.Inbound.Count + reading.Options.Outbound.Count > 0;
        var holdsUsersWords = userNamedWords && reading.Claims.All(Field.Direction).Any(column => KnownShare(column) > 0);
        if (speaking is not null && (!holdsUsersWords || reading.Claims.All(Field.Direction).Contains(speaking)))
        {
            return reading.Claims.IsExplicit && !reading.Claims.All(Field.Direction).Contains(speaking)
                ? reading.Offer(Field.Direction, speaking, "its words say what arrives and what leaves")
                : Settle(reading, speaking);
        }

        return reading;
    }

    public static bool Exist(TableReading reading) => reading.Claims.Has(Field.Direction) || HasLocations(reading);

    public static bool HasLocations(TableReading reading) => reading.Claims.Has(Field.From) && reading.Claims.Has(Field.To);

    /// <summary>The sheets or files that are called Receipts, Issues or the like. One called "Input" alone means nothing.</summary>
    public static HashSet<Page> OneWay(IEnumerable<Page> pages, ReadOptions options)
    {
        var words = new DirectionWords(options);
        var named = pages.ToLookup(page => words.OfPage(page).Direction);
        Direction?[] ways = [Direction.In, Direction.Out, Direction.Either];
        return ways.Count(named.Contains) > 1 ? [.. ways.SelectMany(way => named[way])] : [];
    }

    /// <summary>The unused columns with so few values that they could be directions in words that we do not know.</summary>
    public static IEnumerable<Column> Candidates(TableReading reading) => reading.Table.Columns
        .Where(column => column.Field is null && !column.Heading.Meaning.IsKnown && column.Values.IsText)
        .Where(column => column.Values.Distinct is >= 2 and <= 12 && column.Values.Distinct < column.Values.Count)
        .Where(column => !reading.DescribesSku(column))
        .OrderBy(column => column.Values.Distinct);

    /// <summary>What a word, or a column, could do to the stock.</summary>
    public static IEnumerable<ReadingChoice> Choices(string word, string subject = "it") =>
    [
        new($"{subject} adds stock", [Flags.Inbound, word]),
        new($"{subject} takes stock away", [Flags.Outbound, word]),
        new($"{subject} moves no stock in or out", [Flags.Neutral, word]),
    ];

    // The rows of closing stock, taken by themselves, are counts.
    private static bool SelectsClosingRows(TableReading reading, Column column, DirectionWords words)
    {
        var wanted = reading.Options.Where
            .Select(Condition.Parse)
            .OfType<Condition>()
            .Where(condition => !condition.IsNegated && reading.Table.Called(condition.Header).Contains(column))
            .ToList();
        return wanted.Count > 0 && wanted.TrueForAll(condition => words.Of(condition.Value).Direction == Direction.Closing);
    }

    private static bool IsAboutMovements(string word) => Field.Direction.Tier(word) is not null && !Vocabulary.Cue("type").Has(word);

    private static TableReading Settle(TableReading reading, Column column)
    {
        var distance = Math.Min(reading.Claims.Distance(Field.Direction, column), Claim.Loose - 1);
        return reading.DropClaims(Field.Direction, _ => true).AddClaim(Field.Direction, column, distance);
    }
}
