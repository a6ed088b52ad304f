using System.Globalization;
using System.Reflection;
using System.Runtime.InteropServices.JavaScript;
using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using BlockStacking.Notebooks.Live;
using BlockStacking.WebAssembly.Cells;

namespace BlockStacking.WebAssembly;

/// <summary>What a page may ask of its worker. Each answer is JSON, and the page's <c>types.d.ts</c> gives its type.</summary>
[SupportedOSPlatform("browser")]
internal static partial class Exports
{
    private static LiveNotebook? opened;

    static Exports() => CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

    private static LiveNotebook Opened => opened ?? throw new InvalidOperationException("No notebook has been opened.");

    /// <param name="assemblies">The names of the assemblies that the worker holds.</param>
    /// <param name="siteNames">The notebooks that a computed link may lead to.</param>
    [JSExport]
    public static string OpenNotebook(string[] assemblies, string[] siteNames)
    {
        var offered = assemblies.Where(Prelude.IsOffered).Select(name => Assembly.Load(new AssemblyName(name)));
        opened = new LiveNotebook(new ScriptCompiler(offered), siteNames, BrowserRuntime.WorkspaceFolder, ShowProgress);
        return "null";
    }

    [JSExport]
    public static async Task<string> RunCell(int place, string source, string language) =>
        (await Opened.RunAsync(place, source, language)).ToJsonString();

    [JSExport]
    public static string SkipCell(int place, string source)
    {
        Opened.Skip(place, source);
        return "null";
    }

    [JSExport]
    public static string Complete(int place, string source, int offset) => Opened.Complete(place, source, offset).ToJsonString();

    /// <param name="values">The laboratory's settings, in the order of its form.</param>
    [JSExport]
    public static string RunLaboratory(double[] values)
    {
        try
        {
            return new JsonObject { ["html"] = new Laboratory(values).Results().ToString() }.ToJsonString();
        }
        catch (InvalidInputException refusal)
        {
            var problems = refusal.Problems.Select(problem =>
                new JsonObject { ["field"] = problem.Field, ["message"] = $"{problem.Cause} {problem.Remedy}" });
            return new JsonObject { ["problems"] = new JsonArray([.. problems]) }.ToJsonString();
        }
    }

    [JSImport("showProgress", "page")]
    private static partial void ShowProgress(string line);
}
