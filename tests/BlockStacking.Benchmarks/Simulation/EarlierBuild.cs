using System.Diagnostics;
using System.IO.Compression;
using System.Reflection;
using System.Runtime.Loader;

namespace BlockStacking.Benchmarks.Simulation;

/// <summary>An earlier build of the library, loaded beside today's so that one process can time both.</summary>
/// <param name="source">The path of its BlockStacking.dll, or a commit, which is then built once under artifacts/.</param>
internal sealed class EarlierBuild(string source) : AssemblyLoadContext
{
    public const string LastRelease = "d4060c9";

    private readonly string library = File.Exists(source) ? Path.GetFullPath(source) : Build(source);

    /// <summary>A public static method of the benchmarks as it runs on this build. It must take and give only .NET's own types.</summary>
    public T Version<T>(T method)
        where T : Delegate
    {
        var benchmarks = LoadFromAssemblyPath(typeof(EarlierBuild).Assembly.Location);
        return benchmarks.GetType(method.Method.DeclaringType!.FullName!)!.GetMethod(method.Method.Name)!.CreateDelegate<T>();
    }

    protected override Assembly? Load(AssemblyName assemblyName) =>
        assemblyName.Name == "BlockStacking" ? LoadFromAssemblyPath(library) : null;

    private static string Build(string commit)
    {
        var checkout = Output(AppContext.BaseDirectory, "git", "rev-parse", "--show-toplevel");
        var hash = Output(checkout, "git", "rev-parse", "--short", commit);
        var folder = Path.Combine(checkout, "artifacts", "benchmarks", hash);
        var built = Path.Combine(folder, "built", "BlockStacking.dll");
        if (!File.Exists(built))
        {
            Console.Error.WriteLine($"Building {hash} in {folder}");
            var archive = Path.Combine(Directory.CreateDirectory(folder).FullName, "source.zip");

            // A second copy of this project under the checkout would confuse BenchmarkDotNet.
            Output(checkout, "git", "archive", "--output", archive, hash, "--", ".", ":!tests");
            ZipFile.ExtractToDirectory(archive, folder, overwriteFiles: true);
            Output(folder, "dotnet", "build", "src/BlockStacking", "-c", "Release", "-o", "built", "--disable-build-servers");
        }

        return built;
    }

    private static string Output(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = folder, RedirectStandardOutput = true };
        start.Environment["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1";
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output.Trim()
            : throw new InvalidOperationException(
                $"'{program} {string.Join(' ', arguments)}' failed. Give the path of an earlier BlockStacking.dll instead.\n{output}");
    }
}
