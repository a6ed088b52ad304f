namespace BlockStacking.Release.Tests.ReleaseOne;

/// <summary>The files that release one made. The README beside them says what each is.</summary>
internal static class Fixtures
{
    public static string PathOf(params string[] parts) =>
        Repository.PathOf(["tests", "BlockStacking.Release.Tests", "ReleaseOne", .. parts]);

    /// <summary>The words of each line of a file whose lines read "name: word word".</summary>
    public static Dictionary<string, string[]> NamedLines(string file) => File.ReadLines(PathOf(file))
        .Select(line => line.Split(": ", 2))
        .ToDictionary(parts => parts[0], parts => parts[1].Split(' '));

    /// <summary>A scratch copy of release one's workspace, with the small tables in its folder "inputs".</summary>
    public static TempFolder Workspace()
    {
        var home = new TempFolder();
        Copy(PathOf("workspace"), home.Root);
        Copy(PathOf("inputs"), home.PathOf("inputs"));
        return home;
    }

    private static void Copy(string from, string to)
    {
        foreach (var file in Directory.EnumerateFiles(from, "*", SearchOption.AllDirectories))
        {
            var copy = new FileInfo(Path.Combine(to, Path.GetRelativePath(from, file)));
            copy.Directory!.Create();
            File.Copy(file, copy.FullName);
        }
    }
}
