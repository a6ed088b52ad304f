namespace BlockStacking.Files.Reading;

/// <summary>Finds what tells an arrival from a departure: a column of words, or a pair of locations.</summary>
internal static class DirectionColumns
{
    private const int MostWords = 40;

    /// <summary>A column of words such as receipt and issue is the direction, whatever its header; a product's type is not.</summary>
    public static void FindByValues(Interpretation reading)
    {
        var words = new DirectionWords(reading.Options);
        var claims = reading.Claims;
        double KnownShare(Column column) => column.Values.Share(cell => words.Of(cell.Text).Direction is not null);
        bool Says(Column column, params Direction[] directions) =>
            column.Values.Texts.Any(text => words.Of(text).Direction is { } direction && directions.Contains(direction));
        bool Speaks(Column column) =>
            column.Values.Distinct <= MostWords && KnownShare(column) >= 0.5
            && Says(column, Direction.In, Direction.Either, Direction.Opening) && Says(column, Direction.Out, Direction.Either);

        claims.Drop(Field.Direction, column => SelectsClosingRows(reading, column, words));
        var isVague = (Column column) => claims.Distance(Field.Direction, column) >= Claim.Vague;
        claims.Drop(Field.Direction, column => column.Values.Count == 0 || (isVague(column) && column.Values.Distinct > MostWords));
        claims.Drop(Field.Direction, column => isVague(column) && KnownShare(column) == 0 && reading.DescribesSku(column));
        claims.Drop(
            Field.Direction,
            column =>
                claims.Distance(Field.Direction, column) >= Claim.Loose && KnownShare(column) == 0
                    && !column.Heading.Words.Any(IsAboutMovements));
        if (claims.Best(Field.Direction) is [var named] && KnownShare(named) >= 0.5)
        {
            Settle(claims, named);
            return;
        }

        var speaking = reading.Table.Columns
            .Where(column =>
                column.Field is null && !column.Values.IsNumbers && !column.Heading.Meaning.Names(Field.From)
                        && !column.Heading.Meaning.Names(Field.To))
            .Where(column => column.Values.Count > 0 && Speaks(column) && !SelectsClosingRows(reading, column, words))
            .MaxBy(column => KnownShare(column) + (column.Heading.Meaning.Names(Field.Direction) ? 0.2 : 0));
        var userNamedWords = reading.Options.Inbound.Count + reading.Options.Outbound.Count > 0;
        var holdsUsersWords = userNamedWords && claims.All(Field.Direction).Any(column => KnownShare(column) > 0);
        if (speaking is not null && (!holdsUsersWords || claims.All(Field.Direction).Contains(speaking)))
        {
            Settle(claims, speaking);
        }
    }

    public static bool Exist(Interpretation reading) => reading.Claims.Has(Field.Direction) || HasLocations(reading);

    public static bool HasLocations(Interpretation reading) => reading.Claims.Has(Field.From) && reading.Claims.Has(Field.To);

    /// <summary>Marks the sheets or files that are called Receipts, Issues or the like. One called "Input" alone means nothing.</summary>
    public static void MarkOneWay(IEnumerable<Page> pages, ReadOptions options)
    {
        var words = new DirectionWords(options);
        var named = pages.ToLookup(page => words.OfPage(page).Direction);
        Direction?[] ways = [Direction.In, Direction.Out, Direction.Either];
        var areHalves = ways.Count(named.Contains) > 1;
        foreach (var alike in named)
        {
            foreach (var page in alike)
            {
                page.IsOneWay = areHalves && ways.Contains(alike.Key);
            }
        }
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
    private static bool SelectsClosingRows(Interpretation reading, Column column, DirectionWords words)
    {
        var wanted = reading.Options.Where
            .Select(Condition.Parse)
            .OfType<Condition>()
            .Where(condition => !condition.IsNegated && reading.Table.Called(condition.Header).Contains(column))
            .ToList();
        return wanted.Count > 0 && wanted.TrueForAll(condition => words.Of(condition.Value).Direction == Direction.Closing);
    }

    private static bool IsAboutMovements(string word) => Field.Direction.Tier(word) is not null && !Vocabulary.Cue("type").Has(word);

    private static void Settle(Claims claims, Column column)
    {
        var distance = Math.Min(claims.Distance(Field.Direction, column), Claim.Loose - 1);
        claims.Drop(Field.Direction, _ => true);
        claims.Add(Field.Direction, column, distance);
    }
}
