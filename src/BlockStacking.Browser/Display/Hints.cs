using System.Text.RegularExpressions;
using BlockStacking.WebAssembly.Cells;

namespace BlockStacking.WebAssembly.Display;

/// <summary>Remedies for the slips of someone who knows Python or a spreadsheet, where the compiler's own words are of no help.</summary>
internal static class Hints
{
    private const string Power = "C# has no sign for a power. Write Math.Pow(x, 3), or Math.Sqrt(x) for a root.";
    private const string NewName = "A new name needs var in front of it, as in: var peak = 45.0;";

    /// <summary>The compiler's codes, a pattern for the line from the error's place on, and the remedy.</summary>
    private static readonly (string[] Codes, string Pattern, string Remedy)[] Known =
    [
        (["CS0193"], @"^\*", Power),
        (["CS0019"], @"\^", Power),
        (["CS0103"], @"^(math|sqrt|SQRT|pow|max|min|abs)\b", "These functions are in Math, with capitals: Math.Sqrt(x), Math.Max(x, y)."),
        (["CS0103"], @"^print\b", "Write Console.WriteLine(x), or leave x alone on the last line."),
        (["CS0103"], @"^lambda\b", "The lessons call it λ. Copy that letter from the code above."),
        (["CS0103", "CS1656"], @"^\w+\s*=[^=]", NewName),
        (["CS1024", "CS1040"], "", "A comment starts with //, and not with #."),
    ];

    public static string? For(CompileError error, string line)
    {
        var rest = line[Math.Min(error.Span.Start.Character, line.Length)..];
        return Known.Where(slip => slip.Codes.Contains(error.Code) && Regex.IsMatch(rest, slip.Pattern))
            .Select(slip => slip.Remedy)
            .FirstOrDefault();
    }
}
