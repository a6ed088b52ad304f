using System.Text.RegularExpressions;
using static BlockStacking.Release.Tests.Command;

namespace BlockStacking.Release.Tests.Releases;

/// <summary>A script written for an earlier release still runs, and finds its keys, columns and numbers where they were.</summary>
[Trait("Speed", "Slow")]
public class OutputTests
{
    /// <summary>Patterns of "version/command/file/place" whose values may differ today. Their keys must still be there.</summary>
    private static readonly string[] FreeToChange =
    [
        // The version of the tool that ran.
        @"/study\.json/version$",

        // A better search finds other layouts.
        @"/layout-search/printed\.json/(best|layouts|tried)\b",
    ];

    /// <summary>Likewise for numbers that were wrong. The next release's files hold the right ones, once there is one.</summary>
    private static readonly string[] Corrections =
    [
        // SKUs that arrive together took their lanes in the order of their names, and overflow was charged no travel.
        @"^1\.0/layout-.*\.(travel_|spare_)\w+$",

        // Where depths are mixed, that order also decided how full the lanes were, and what overflowed.
        @"^1\.0/layout-(bays|lanes|search)/.*[./](?!max_)\w*(overflow|_lanes|utilization|waste|occupied|honeycombing|above_stack)",

        // The one cross aisle that the sheet shows was counted as three.
        @"^1\.1/layout-painted/.*\.cross_aisles$",
    ];

    public static TheoryData<string> CommandNames => [.. Fixtures.Versions.SelectMany(version => new Fixtures(version).Flags.Keys).Distinct()];

    public static TheoryData<string, string> CommandLines =>
        [.. from version in Fixtures.Versions from name in new Fixtures(version).Commands.Keys select (version, name)];

    [Theory]
    [MemberData(nameof(CommandNames))]
    public async Task A_command_still_offers_every_flag(string command)
    {
        var flags = Fixtures.Versions.SelectMany(version => new Fixtures(version).Flags.GetValueOrDefault(command, []));

        var help = await OutputAsync(Repository.Root, Dotnet, BuiltTool, command, "--help");

        Assert.All(flags, flag => Assert.Matches($@"(?m)^ +(\S+, )*{flag}[ ,]", help));
    }

    [Theory]
    [MemberData(nameof(CommandLines))]
    public async Task A_command_line_still_gives_what_it_gave(string version, string name)
    {
        var release = new Fixtures(version);
        using var home = release.Workspace();
        var arguments = release.Commands[name];

        home.Write(Path.Combine("out", "printed.json"), await OutputAsync(home.Root, [Dotnet, BuiltTool, .. arguments]));

        var named = arguments.Where(argument => argument.StartsWith("out/", StringComparison.Ordinal));
        Assert.All(named, file => Assert.NotEmpty(File.ReadAllBytes(home.PathOf(file))));
        var stored = Directory.GetFiles(release.PathOf("outputs", name));
        Assert.NotEmpty(stored);
        var losses = stored.SelectMany(file => Losses($"{version}/{name}", file, home.PathOf("out", Path.GetFileName(file)))).ToList();
        Assert.True(losses.Count == 0, $"{losses.Count} values differ:\n{string.Join('\n', losses.Take(40))}");
    }

    [Fact]
    public void Every_corrected_number_is_held_by_the_next_release()
    {
        var (earlier, next) = (new Fixtures("1.0"), new Fixtures("1.1"));
        var corrected = (
            from name in earlier.Commands.Keys
            from file in Directory.GetFiles(earlier.PathOf("outputs", name))
            from place in StoredOutput.Read(file).Keys
            let spot = $"{name}/{Path.GetFileName(file)}/{place}"
            where IsAmong(Corrections, $"1.0/{spot}") && !IsAmong(FreeToChange, $"1.0/{spot}")
            select (Name: name, File: Path.GetFileName(file), Place: place)).ToList();

        Assert.NotEmpty(corrected);
        Assert.All(corrected.GroupBy(number => (number.Name, number.File), number => number.Place), places =>
        {
            Assert.Equal(earlier.Commands[places.Key.Name], next.Commands[places.Key.Name]);
            Assert.Empty(places.Except(StoredOutput.Read(next.PathOf("outputs", places.Key.Name, places.Key.File)).Keys));
        });
    }

    private static bool IsAmong(string[] patterns, string where) => patterns.Any(pattern => Regex.IsMatch(where, pattern));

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
            var isKept = IsAmong([.. FreeToChange, .. Corrections], where)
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
