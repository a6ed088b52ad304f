using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Combines a movement's quantity and direction, either of which may be absent, into one signed quantity.</summary>
internal sealed class SignedQuantities(Pass pass)
{
    private readonly Table table = pass.Table;
    private readonly DirectionWords words = new(pass.Options);
    private readonly HashSet<string> unknown = [];
    private readonly Dictionary<string, Direction> met = [];
    private (bool Negative, int Row)? firstDeparture;

    /// <summary>The row's direction and signed quantity; NaN, with the problem reported, if it has none.</summary>
    public (Direction Direction, double Quantity) Read()
    {
        if (table.Has(Field.QuantityOut))
        {
            var (arriving, leaving) = (pass.Numbers.Optional(Field.Quantity) ?? 0, pass.Numbers.Optional(Field.QuantityOut) ?? 0);
            return (Direction.Signed, arriving + Departure(leaving));
        }

        var quantity = table.Has(Field.Quantity) ? pass.Numbers.Required(Field.Quantity) : 1;
        if (!table.Has(Field.Direction))
        {
            return (Direction.Signed, quantity);
        }

        var word = table.Text(Field.Direction);
        if (words.Of(word) is not { } direction)
        {
            return (Direction.Signed, word.Length == 0 && quantity < 0 ? quantity : Unknown(word));
        }

        met.TryAdd(word, direction);
        return (direction, direction switch
        {
            Direction.Out => Departure(quantity),
            Direction.Signed when !table.Has(Field.Quantity) => Unknown(word),
            Direction.In or Direction.Opening when quantity < 0 =>
                Bad(
                    Invariant($"The quantity is {quantity}, but {Wording.Quoted(word)} adds stock."),
                    "Correct the sign or the direction."),
            _ => quantity,
        });
    }

    /// <summary>Says how the words were taken, unless they speak for themselves.</summary>
    public void NoteWords()
    {
        string Words(Direction direction) =>
            Wording.Quoted(met.Where(pair => pair.Value == direction).Select(pair => pair.Key).Order(StringComparer.Ordinal));
        if (met.Any(pair => pair.Value is Direction.In or Direction.Out
            && Heading.Key(pair.Key) is not ("in" or "out" or "inbound" or "outbound" or "")))
        {
            pass.Findings.Notes.Add(
                $"Arrivals are {Words(Direction.In)}; departures are {Words(Direction.Out)}. --inbound and --outbound override this.");
        }
    }

    // Departures may all be positive or all negative. In a mix, one of the signs is probably a reversal.
    private double Departure(double quantity)
    {
        if (quantity is > 0 or < 0 && (firstDeparture ??= (quantity < 0, table.Row)) is var first && first.Negative != quantity < 0)
        {
            return Bad(
                Invariant($"This departure is {quantity}, but the one in row {first.Row} has the other sign."),
                "Give all departures one sign, and write a reversal as an arrival.");
        }

        return -Math.Abs(quantity);
    }

    private double Unknown(string word)
    {
        if (word.Length == 0)
        {
            table.Report(Field.Direction, "The cell is empty.", "Write in or out.");
        }
        else if (unknown.Add(word))
        {
            table.Report(
                Field.Direction,
                $"{Wording.Quoted(word)} is not a known direction, here or in later rows.",
                "Name it with --inbound WORD or --outbound WORD, or ignore the column with --column direction=.");
        }

        return double.NaN;
    }

    private double Bad(string cause, string remedy)
    {
        table.Report(Field.Quantity, cause, remedy);
        return double.NaN;
    }
}
