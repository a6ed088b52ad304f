namespace BlockStacking.Release.Tests.Releases;

/// <summary>The files that one earlier release made. The README beside them says what each is.</summary>
internal sealed class Fixtures(string version)
{
    public static readonly string[] Versions = ["1.0", "1.1"];

    public Dictionary<string, string[]> Flags => NamedLines("flags.txt");

    public Dictionary<string, string[]> Commands => NamedLines("commands.txt");

    public string PathOf(params string[] parts) =>
        Repository.PathOf(["tests", "BlockStacking.Release.Tests", "Releases", version, .. parts]);

    /// <summary>A scratch copy of the release's workspace, with the small tables in its folder "inputs".</summary>
    public TempFolder Workspace()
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

    /// <summary>The words of each line of a file whose lines read "name: word word".</summary>
    private Dictionary<string, string[]> NamedLines(string file) => File.ReadLines(PathOf(file))
        .Select(line => line.Split(": ", 2))
        .ToDictionary(parts => parts[0], parts => parts[1].Split(' '));
}
