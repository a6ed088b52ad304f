using System.Text.RegularExpressions;
using static BlockStacking.Release.Tests.Command;

namespace BlockStacking.Release.Tests.ReleaseOne;

/// <summary>A script written for release one still runs, and finds its keys, columns and numbers where they were.</summary>
public class OutputTests
{
    private static readonly Dictionary<string, string[]> Flags = Fixtures.NamedLines("flags.txt");
    private static readonly Dictionary<string, string[]> Commands = Fixtures.NamedLines("commands.txt");

    /// <summary>Patterns of "command/file/place" whose values have changed on purpose. Their keys must still be there.</summary>
    private static readonly string[] Corrections =
    [
        // The version of the tool that ran.
        @"/study\.json/version$",

        // SKUs that arrive together took their lanes in the order of their names, and overflow was charged no travel.
        @"^layout-.*\.(travel_|spare_)\w+$",

        // Where depths are mixed, that order also decided how full the lanes were, and what overflowed.
        @"^layout-(bays|lanes|search)/.*[./](?!max_)\w*(overflow|_lanes|utilization|waste|occupied|honeycombing|above_stack)",

        // The search has become wider, and lists only its finalists.
        @"^layout-search/printed\.json/(best|layouts|tried)\b",
    ];

    public static TheoryData<string> CommandNames => [.. Flags.Keys];

    public static TheoryData<string> CommandLines => [.. Commands.Keys];

    [Theory]
    [MemberData(nameof(CommandNames))]
    public async Task A_command_still_offers_every_flag(string command)
    {
        var help = await OutputAsync(Repository.Root, Dotnet, BuiltTool, command, "--help");

        Assert.All(Flags[command], flag => Assert.Matches($@"(?m)^ +(\S+, )*{flag}[ ,]", help));
    }

    [Theory]
    [MemberData(nameof(CommandLines))]
    public async Task A_command_line_still_gives_what_it_gave(string name)
    {
        using var home = Fixtures.Workspace();
        var arguments = Commands[name];

        home.Write(Path.Combine("out", "printed.json"), await OutputAsync(home.Root, [Dotnet, BuiltTool, .. arguments]));

        var named = arguments.Where(argument => argument.StartsWith("out/", StringComparison.Ordinal));
        Assert.All(named, file => Assert.NotEmpty(File.ReadAllBytes(home.PathOf(file))));
        var stored = Directory.GetFiles(Fixtures.PathOf("outputs", name));
        Assert.NotEmpty(stored);
        var losses = stored.SelectMany(file => Losses(name, file, home.PathOf("out", Path.GetFileName(file)))).ToList();
        Assert.True(losses.Count == 0, $"{losses.Count} values differ:\n{string.Join('\n', losses.Take(40))}");
    }

    private static IEnumerable<string> Losses(string command, string storedFile, string todaysFile)
    {
        var today = StoredOutput.Read(todaysFile);
        var todaysKeys = today.Keys.Select(WithoutPositions).ToHashSet();
        foreach (var (place, earlier) in StoredOutput.Read(storedFile))
        {
            if (StoredOutput.IsNote(place, earlier))
            {
                continue;
            }

            var where = $"{command}/{Path.GetFileName(storedFile)}/{place}";
            var isKept = Corrections.Any(pattern => Regex.IsMatch(where, pattern))
                ? todaysKeys.Contains(WithoutPositions(place))
                : today.TryGetValue(place, out var value) && StoredOutput.Agree(earlier, value);
            if (!isKept)
            {
                yield return $"{where} was {earlier}, and is {today.GetValueOrDefault(place, "gone")}";
            }
        }
    }

    // A corrected list may be shorter, so its keys are looked for in any of its items.
    private static string WithoutPositions(string place) => Regex.Replace(place, @"\[\d+\]", "[]");
}
