namespace BlockStacking.Files.Reading;

/// <summary>The words for each direction: the common ones, and any that the user adds.</summary>
internal sealed class DirectionWords
{
    private readonly Dictionary<string, Direction> byKey = [];
    private readonly Dictionary<string, Direction?> byText =
        new() { ["+"] = Direction.In, ["-"] = Direction.Out, ["\u2212"] = Direction.Out };

    public DirectionWords(ReadOptions options)
    {
        Learn(Direction.In, "in, i, inbound, incoming, receipt, receive, received, receiving, goods in, goods receipt, gr, arrival, "
            + "put away, store, storage, production, produced, eingang, wareneingang, zugang, einlagerung");
        Learn(
            Direction.Out,
            "out, o, outbound, outgoing, issue, issued, goods out, goods issue, gi, ship, shipped, shipment, shipping, "
            + "dispatch, despatch, departure, pick, picked, retrieval, retrieve, sale, sold, ausgang, warenausgang, abgang, auslagerung");
        Learn(Direction.Signed, "adjustment, adjust, correction");
        Learn(Direction.Opening, "opening, opening stock, opening balance, initial, initial stock, anfangsbestand");

        // A delivery may be to the warehouse or from it. The reader says how it took the word, and --outbound turns it round.
        Learn(Direction.In, "delivery");
        foreach (var (words, direction) in new[] { (options.Inbound, Direction.In), (options.Outbound, Direction.Out) })
        {
            foreach (var word in words)
            {
                byText[word] = byKey[Heading.Key(word)] = direction;
            }
        }

        byKey.Remove("");
    }

    /// <summary>The word's direction, or null if it is not known.</summary>
    public Direction? Of(string word)
    {
        if (!byText.TryGetValue(word, out var direction))
        {
            byText[word] = direction = byKey.TryGetValue(Heading.Key(word), out var known) ? known : null;
        }

        return direction;
    }

    private void Learn(Direction direction, string words)
    {
        foreach (var word in words.Split(','))
        {
            byKey[Heading.Key(word)] = direction;
        }
    }
}
