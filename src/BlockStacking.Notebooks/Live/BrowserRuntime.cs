using System.Text;
using BlockStacking.Notebooks.Platform;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Live;

/// <summary>What a site takes from the tool's folder to run C#: .NET for WebAssembly, our libraries, the compiler and the editor.</summary>
internal static class BrowserRuntime
{
    /// <summary>Where the worker's file system has a workspace. Cells run in its <c>notebooks</c> folder.</summary>
    public const string WorkspaceFolder = "/workspace";

    private static readonly Lazy<Pack> LazyLibraries = new(() => new Pack("dotnet", [.. FilesIn("dotnet"), .. OurAssemblies()]));
    private static readonly Lazy<Pack> LazyCompiler = new(() => new Pack("compiler", [.. CompilerAssemblies(), .. CourseData()]));

    /// <summary>.NET and our libraries.</summary>
    public static Pack Libraries => LazyLibraries.Value;

    /// <summary>What cells need besides: the compiler, and the course's data.</summary>
    public static Pack Compiler => LazyCompiler.Value;

    /// <summary>The packs, the editor and our scripts, by their paths within the site's assets.</summary>
    public static IEnumerable<(string Name, byte[] Bytes)> SiteFiles() =>
    [
        .. Libraries.Scripts,
        .. Compiler.Scripts,
        .. Notices().Select(file => ($"{Pack.Folder}/{file.Name}", file.Bytes)),
        .. FilesIn("editor").Select(file => ($"editor/vs/{file.Name}", file.Bytes)),
        ("cells.js", Joined("editor", "cell", "edits", "download", "runner", "notebook")),
        ("laboratory.js", Joined("laboratory")),
    ];

    /// <summary>The licences of .NET and of what it contains.</summary>
    public static IEnumerable<(string Name, byte[] Bytes)> Notices() => FilesIn("notices");

    /// <summary>A page opened from disk may not import modules, so its own scripts and the shared ones are joined.</summary>
    public static string Program(IEnumerable<string> own)
    {
        string[] shared = ["page", "worker", "runtime"];
        return $"(function () {{\n\"use strict\";\n{string.Join('\n', shared.Select(Script).Concat(own))}}})();\n";
    }

    private static byte[] Joined(params string[] own) => Encoding.UTF8.GetBytes(Program(own.Select(Script)));

    private static string Script(string name) => Embedded.Text($"live/{name}.js");

    private static IEnumerable<(string Name, byte[] Bytes)> FilesIn(string name)
    {
        var folder = Path.Combine(AppContext.BaseDirectory, "browser", name);
        if (!Directory.Exists(folder))
        {
            throw new NotebookException($"{folder} is missing, so the site's cells could not run. Build or install the tool again.");
        }

        return Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories)
            .Select(path => (Path.GetRelativePath(folder, path).Replace('\\', '/'), File.ReadAllBytes(path)));
    }

    private static IEnumerable<(string Name, byte[] Bytes)> OurAssemblies() =>
    [
        .. LibraryFiles.In(AppContext.BaseDirectory)
            .Select(file => (Name: Path.GetFileName(file.Name), file.Bytes))
            .Where(file => Path.GetExtension(file.Name) == ".dll"),
        BesideTool("BlockStacking.Browser.dll"),
        BesideTool("Markdig.dll"),
        BesideTool("BlockStacking.Notebooks.dll"),
    ];

    private static IEnumerable<(string Name, byte[] Bytes)> CompilerAssemblies() =>
        [BesideTool("Microsoft.CodeAnalysis.dll"), BesideTool("Microsoft.CodeAnalysis.CSharp.dll")];

    private static IEnumerable<(string Name, byte[] Bytes)> CourseData() => Embedded.Under("workspace/data")
        .Select(file => (Name: $"data/{file.Name.Replace('\\', '/')}", file.Bytes))
        .Where(file => !file.Name.StartsWith(StoredStudy.Folder, StringComparison.Ordinal))
        .Select(file => ($"{WorkspaceFolder}/{file.Name}", file.Bytes));

    private static (string Name, byte[] Bytes) BesideTool(string name) =>
        (name, File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, name)));
}
