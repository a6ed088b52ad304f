using System.Text.RegularExpressions;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>Holds the reader's source to the design in docs/architecture.md.</summary>
public partial class StructureTests
{
    private static readonly string Root = Repository.PathOf("src", "BlockStacking.Files", "Reading");

    private static readonly List<(string Name, string Folder, string Text)> Sources =
    [
        .. Directory.EnumerateFiles(Root, "*.cs", SearchOption.AllDirectories)
            .Select(path => (Path.GetFileName(path), FolderOf(path), Comment().Replace(File.ReadAllText(path), ""))),
    ];

    [Fact]
    public void Flags_are_written_in_one_place()
    {
        var withFlags = Sources.Where(source => source.Folder != "Stored" && FlagOrCommand().IsMatch(source.Text));

        Assert.Equal(["Flags.cs"], withFlags.Select(source => source.Name).Order());
    }

    private static string FolderOf(string path) =>
        Path.GetRelativePath(Root, path).Split(Path.DirectorySeparatorChar) is [var folder, _, ..] ? folder : "";

    [GeneratedRegex("//.*")]
    private static partial Regex Comment();

    [GeneratedRegex("[\" (]--[a-z]{2}|blockstack ")]
    private static partial Regex FlagOrCommand();
}
