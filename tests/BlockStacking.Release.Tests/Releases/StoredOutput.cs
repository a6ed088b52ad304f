using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using CsvHelper;
using ExcelDataReader;

namespace BlockStacking.Release.Tests.Releases;

/// <summary>A JSON, CSV or Excel output as a program would read it: each value under its place, such as "best.depth".</summary>
internal static class StoredOutput
{
    public static Dictionary<string, string> Read(string path) => Path.GetExtension(path) switch
    {
        ".json" => Values("", JsonNode.Parse(File.ReadAllText(path))).ToDictionary(),
        ".csv" => Cells("", CsvRows(path)).ToDictionary(),
        _ => WorkbookCells(path),
    };

    /// <summary>Numbers must agree to nine figures, and words exactly. Sentences are for people, and may be rewritten.</summary>
    public static bool Agree(string earlier, string today)
    {
        if (double.TryParse(earlier, CultureInfo.InvariantCulture, out var was))
        {
            var isNumber = double.TryParse(today, CultureInfo.InvariantCulture, out var now);
            return isNumber && Math.Abs(was - now) <= 1e-9 * Math.Max(1, Math.Abs(was));
        }

        return earlier == today || IsSentence(earlier);
    }

    /// <summary>A sentence in a list or a table, which may be dropped. One under a JSON key must keep its key.</summary>
    public static bool IsNote(string place, string value) => IsSentence(value) && !char.IsLetter(place[^1]);

    private static bool IsSentence(string text)
    {
        var words = text.Trim('"').Split(' ');
        return words.Length > 4 || (words.Length > 1 && words[^1].EndsWith('.'));
    }

    private static IEnumerable<(string Place, string Value)> Values(string place, JsonNode? node) => node switch
    {
        JsonObject members => members.SelectMany(member => Values($"{place}.{member.Key}".TrimStart('.'), member.Value)),
        JsonArray items => items.SelectMany((item, index) => Values($"{place}[{index}]", item)).Prepend((place, "a list")),
        _ => [(place, node?.ToJsonString() ?? "null")],
    };

    // By position, since a program may read a column by its number as well as by its name.
    private static IEnumerable<(string Place, string Value)> Cells(string sheet, List<string[]> rows) =>
        rows.SelectMany((cells, row) => cells.Select((cell, column) => ($"{sheet}[{row}].{column}", cell)));

    private static List<string[]> CsvRows(string path)
    {
        using var parser = new CsvParser(new StreamReader(path), CultureInfo.InvariantCulture);
        var rows = new List<string[]>();
        while (parser.Read())
        {
            rows.Add(parser.Record!);
        }

        return rows;
    }

    private static Dictionary<string, string> WorkbookCells(string path)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateReader(File.OpenRead(path));
        var cells = new List<(string Place, string Value)>();
        do
        {
            var rows = new List<string[]>();
            while (reader.Read())
            {
                rows.Add([.. Enumerable.Range(0, reader.FieldCount).Select(Text)]);
            }

            cells.AddRange(Cells(reader.Name, rows).Where(cell => cell.Value.Length > 0));
        }
        while (reader.NextResult());

        return cells.ToDictionary();

        string Text(int column) => Convert.ToString(reader.GetValue(column), CultureInfo.InvariantCulture) ?? "";
    }
}
