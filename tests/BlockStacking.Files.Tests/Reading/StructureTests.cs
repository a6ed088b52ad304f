using System.Text.RegularExpressions;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>Holds the reader's source to the design in docs/architecture.md.</summary>
public partial class StructureTests
{
    // The last is the reader's own folder.
    private static readonly string[] Folders =
    [
        "Vocabulary", "Diagnostics", "Grids", "Units", "Values", "Formats", "Headers", "Options", "Columns", "Rows", "Tables", "Audit",
        "Steps", "Trials", "Stored", "",
    ];

    private static readonly string Root = Repository.PathOf("src", "BlockStacking.Files", "Reading");

    private static readonly List<(string Name, string Folder, string Text)> Sources =
    [
        .. Directory.EnumerateFiles(Root, "*.cs", SearchOption.AllDirectories)
            .Select(path => (Path.GetFileName(path), FolderOf(path), Comment().Replace(File.ReadAllText(path), ""))),
    ];

    [Fact]
    public void A_folder_uses_only_those_before_it()
    {
        var homes = Sources
            .SelectMany(source => Declaration().Matches(source.Text), (source, type) => (type.Groups[1].Value, source.Folder))
            .ToDictionary();
        var uses = (
            from source in Sources
            from type in TypeName().Matches(PlainString().Replace(source.Text, "")).Select(match => match.Value).Distinct()
            where homes.ContainsKey(type) && !Regex.IsMatch(source.Text, $"(public|private) [\\w ?]+ {type} [={{]")
            select (source.Name, type, Steps: Array.IndexOf(Folders, homes[type]) - Array.IndexOf(Folders, source.Folder))).ToList();

        Assert.Equal(Folders.Order(), Sources.Select(source => source.Folder).Distinct().Order());
        Assert.Contains(uses, use => use is ("ChoiceTrials.cs", "Attempt", -1));
        Assert.Equal([], uses.FindAll(use => use.Steps > 0));
    }

    [Fact]
    public void Flags_are_written_in_one_place()
    {
        var withFlags = Sources.Where(source => source.Folder != "Stored" && FlagOrCommand().IsMatch(source.Text));

        Assert.Equal(["Advice.cs", "Flags.cs"], withFlags.Select(source => source.Name).Order());
    }

    private static string FolderOf(string path) =>
        Path.GetRelativePath(Root, path).Split(Path.DirectorySeparatorChar) is [var folder, _, ..] ? folder : "";

    [GeneratedRegex("//.*")]
    private static partial Regex Comment();

    [GeneratedRegex("\"[^\"{}\n]*\"")]
    private static partial Regex PlainString();

    [GeneratedRegex(@"^internal (?:\w+ )*?(?:class|record struct|record|struct|enum|interface) (\w+)", RegexOptions.Multiline)]
    private static partial Regex Declaration();

    // A member may bear a type's name. It follows a dot or its own type, is being given a value, or is declared in the file.
    [GeneratedRegex(@"(?<![\w.]|(?:int|double|string|Field|ReadingChoice)\?? )[A-Z]\w+\b(?!:| = |,\r?\n)")]
    private static partial Regex TypeName();

    [GeneratedRegex("[\" (]--[a-z]{2}|blockstack ")]
    private static partial Regex FlagOrCommand();
}
