using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Files;

/// <summary>
/// Gives the empty cells of a painted hall the symbols of their colours. An entry of the legend is a coloured cell with words in
/// the plain cell on its right. Its symbol is the one that is typed in it, or else follows from the words.
/// </summary>
internal static class ColourLegend
{
    private static readonly (string Symbol, string[] Words)[] Meanings =
    [
        ("#", ["wall", "column", "pillar", "blocked", "office"]),
        (".", ["floor", "aisle", "cross aisle"]),
        ("=", ["clear", "keep clear", "staging"]),
        ("0", ["storage", "lane", "pallet"]),
        ("I", ["in", "inbound"]),
        ("O", ["out", "outbound"]),
        ("D", ["door", "dock"]),
        ("E", ["exit", "fire exit"]),
    ];

    /// <summary>The cells without the legend, and with its symbols; null if there is no legend.</summary>
    public static string[][]? Apply(IReadOnlyList<string[]> cells, Dictionary<(int Row, int Column), string> fills)
    {
        string TextAt((int Row, int Column) at) => cells.ElementAtOrDefault(at.Row)?.ElementAtOrDefault(at.Column)?.Trim() ?? "";
        static (int Row, int Column) RightOf((int Row, int Column) at) => (at.Row, at.Column + 1);
        var entries = fills.Keys
            .Where(at => TextAt(at).Length <= 1 && !fills.ContainsKey(RightOf(at)) && TextAt(RightOf(at)).Count(char.IsLetter) >= 2)
            .ToList();
        if (entries.Count == 0)
        {
            return null;
        }

        var symbols = new Dictionary<string, string>();
        foreach (var at in entries)
        {
            var symbol = TextAt(at) is [_] typed ? typed : SymbolOf(TextAt(RightOf(at)), at);
            if (!symbols.TryAdd(fills[at], symbol) && symbols[fills[at]] != symbol)
            {
                throw Mistake(at, "The legend gives this colour two meanings.", "Give each meaning a colour of its own.");
            }
        }

        var legend = entries.Concat(entries.Select(RightOf)).ToHashSet();
        string Read((int Row, int Column) at)
        {
            if (legend.Contains(at))
            {
                return "";
            }

            return TextAt(at).Length == 0 && fills.TryGetValue(at, out var colour)
                ? symbols.GetValueOrDefault(colour) ?? throw UnknownColour(at)
                : TextAt(at);
        }

        var widths = fills.Keys.GroupBy(at => at.Row).ToDictionary(row => row.Key, row => row.Max(at => at.Column) + 1);
        return
        [
            .. from row in Enumerable.Range(0, Math.Max(cells.Count, widths.Keys.Max() + 1))
               let width = Math.Max(cells.ElementAtOrDefault(row)?.Length ?? 0, widths.GetValueOrDefault(row))
               select Enumerable.Range(0, width).Select(column => Read((row, column))).ToArray(),
        ];
    }

    private static string SymbolOf(string words, (int Row, int Column) at) =>
        Array.Find(Meanings, meaning => meaning.Words.Contains(words.ToLowerInvariant().TrimEnd('s'))).Symbol ?? throw Mistake(
            at,
            $"The legend's {Phrases.Quoted(words)} does not say how this colour is used.",
            "Type its symbol in this cell: . for floor, # blocked, = clear or 0 storage.");

    private static InvalidInputException UnknownColour((int Row, int Column) at) =>
        Mistake(at, "This cell's colour is not in the legend.", "Add it to the legend, or take the colour away.");

    private static InvalidInputException Mistake((int Row, int Column) at, string cause, string remedy) =>
        new(new InputProblem(cause, remedy) { Row = at.Row + 1, Column = Painting.Letters(at.Column) });
}
