namespace BlockStacking.Release.Tests;

/// <summary>Holds the source to the design in docs/architecture.md.</summary>
public class StructureTests
{
    // Two released members of Hall that only call into later folders. They must stay members, and no earlier folder calls them.
    private static readonly string[] Shortcuts = ["Layout/Plans/Hall.Check.cs", "Layout/Painted/Hall.FromGrid.cs"];

    public static TheoryData<string> Projects => [.. Directory.GetDirectories(Repository.PathOf("src")).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_folders_depend_on_one_another_in_a_circle(string project)
    {
        var root = Repository.PathOf("src", project);
        var files = Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(root, path).Replace('\\', '/'))
            .Where(path => path.Split('/')[0] is not ("bin" or "obj") && !Shortcuts.Contains(path))
            .Select(path => (path, File.ReadAllText(Path.Combine(root, path))));

        var uses = FolderUses.Among(files);

        var circular = FolderUses.InCircles(uses).Select(use => $"{use.From} → {use.To}: {use.Example}").Order().ToList();
        Assert.NotEmpty(uses);
        Assert.True(circular.Count == 0, $"These uses lie on circles:\n{string.Join('\n', circular)}");
    }

    [Fact]
    public void A_circle_is_found_through_subfolders_and_extension_methods_but_not_through_a_member_of_the_same_name()
    {
        var uses = FolderUses.Among(
        [
            ("Model/Lots/Lot.cs", "class Lot { int Age => 1.Doubled(); }"),
            ("Model/Sku.cs", "class Sku { int Planner => 1; int Depth => Planner; }"),
            ("Simulation/Numbers.cs", "static class Numbers { public static int Doubled(this int n) => 2 * n; }"),
            ("Simulation/Run.cs", "class Run { Sku sku; }"),
            ("Planning/Planner.cs", "class Planner { Run run; }"),
        ]);

        Assert.Equal([("Model", "Simulation"), ("Simulation", "Model")], FolderUses.InCircles(uses).Select(use => (use.From, use.To)));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_project_compiles_a_file_of_another(string project) =>
        Assert.DoesNotContain("<Compile Include", File.ReadAllText(Repository.PathOf("src", project, $"{project}.csproj")));
}
