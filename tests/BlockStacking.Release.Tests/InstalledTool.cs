using System.Reflection;
using System.Text.Json.Nodes;
using static BlockStacking.Release.Tests.Command;

namespace BlockStacking.Release.Tests;

/// <summary>The tool as a new user has it: installed from packages, with no checkout anywhere above it.</summary>
internal sealed class InstalledTool(TempFolder home)
{
    private const string Hall = """
        { "schema": 1, "unit": "pallet",
          "outline": [[0,0], [30,0], [30,16], [20,16], [20,24], [0,24]],
          "doors": [{ "use": "both", "at": [15,0] }] }
        """;

    private readonly string tool = home.PathOf("tools", "blockstack");
    private readonly string course = home.PathOf("my course");

    /// <summary>Installs the tool from a folder of packages, and takes it through each of its commands.</summary>
    public static async Task TryEveryCommandAsync(string feed)
    {
        using var home = new TempFolder();
        await OutputAsync(home.Root, Dotnet, "tool", "install", "blockstack", "--tool-path", "tools", "--source", feed);
        var installed = new InstalledTool(home);
        await installed.NewAsync();
        await installed.PlanningAsync();
        await installed.CourseAsync();
        await installed.DoctorAsync();
        await installed.OnAnotherKindOfMachineAsync();
    }

    private async Task NewAsync()
    {
        Assert.Contains("blockstack [command]", await OutputAsync(home.Root, tool, "--help"));
        await OutputAsync(home.Root, tool, "new", "my course");
    }

    private async Task PlanningAsync()
    {
        var example = Path.Combine("data", "examples", "skus.csv");
        var twoSkus = home.Write("skus.csv", "sku,batch,demand_rate,stack_height\njuice,90,4,3\nwater,150,9,3\n");

        var reading = await OutputAsync(course, tool, "inspect", example);
        var plan = await JsonAsync("plan", example, "--aisle", "3");
        var box = await JsonAsync("layout", twoSkus, "--aisle", "3", "--length", "54", "--width", "20", "--bays", "4x12");
        var hall = await JsonAsync("layout", twoSkus, "--aisle", "3", "--building", home.Write("hall.json", Hall), "--effort", "0.02");

        Assert.Contains("40 SKUs", reading);
        Assert.Equal(50, plan["curve"]!.AsArray().Count);
        Assert.Equal(2, (int)box["best"]!["aisles"]!);

        // Both batches at once take 80 positions, of the hall's 640.
        Assert.Equal(0, (double)hall["best"]!["overflow_share"]!);
    }

    private async Task CourseAsync()
    {
        await OutputAsync(course, tool, "study", "--quick");
        await OutputAsync(course, tool, "notebooks", "--quick", "01", "11");
        await OutputAsync(course, tool, "report", "--quick");
        await OutputAsync(course, tool, "planner", "--out", Path.Combine("artifacts", "planner.html"));

        Assert.Contains("instant,1,", Artifact("study", "accuracy.csv"));
        Assert.Contains("Your own warehouse", Artifact("site", "11-your-own-warehouse.html"));
        Assert.Contains("inter-arrival", Artifact("site", "reference-BlockStacking.html"));
        Assert.Contains("Table 4", Artifact("report.html"));
        Assert.Contains("\"Microsoft.CodeAnalysis.CSharp.dll\"", Artifact("site", "assets", "runtime", "compiler-1.js"));
        Assert.Contains("\"dotnet.native.wasm\"", Artifact("planner.html"));
    }

    // Mending changes settings under the user's home, so the doctor is given a scratch one. Windows does not allow that.
    private async Task DoctorAsync()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Contains("ok ", (await RunAsync(course, tool, "doctor")).Output);
            return;
        }

        var realHome = Environment.GetEnvironmentVariable("DOTNET_CLI_HOME") ?? Environment.GetEnvironmentVariable("HOME");
        var scratch = home.PathOf("user");
        Directory.CreateDirectory(Path.Combine(scratch, "config", "Code", "User"));
        string[] doctor =
        [
            "/usr/bin/env", "VSCODE_PORTABLE=", $"HOME={scratch}", $"DOTNET_CLI_HOME={realHome}",
            $"XDG_CONFIG_HOME={scratch}/config", $"JUPYTER_DATA_DIR={scratch}/jupyter", tool, "doctor",
        ];

        var mending = await RunAsync(course, [.. doctor, "--fix"]);
        var (exitCode, report, _) = await RunAsync(course, doctor);

        // KaTeX comes from npm, at build time or now. Without either, that one problem cannot be mended.
        var isBuiltWithKaTeX = Assembly.Load("BlockStacking.Notebooks").GetManifestResourceInfo("katex/katex.min.js") is not null;
        var canBeWell = isBuiltWithKaTeX || Programs.Find("npm") is not null;
        Assert.Equal(canBeWell ? (0, 0) : (1, 1), (mending.ExitCode, exitCode));
        Assert.Matches(canBeWell ? "All is well" : "(?s)problem +Typeset maths.*There is 1 problem", report);
    }

    // There the precompiled copies are passed over, as they are here once they are gone.
    private async Task OnAnotherKindOfMachineAsync()
    {
        string[] plan = [tool, "plan", Path.Combine("data", "examples", "skus.csv"), "--aisle", "3", "--method", "expected", "--json"];
        var withCopies = await OutputAsync(course, plan);
        var copies = Directory.GetDirectories(home.PathOf("tools"), "precompiled", SearchOption.AllDirectories);
        Assert.Equal(Directory.Exists(Path.Combine(AppContext.BaseDirectory, "precompiled")), copies.Length > 0);
        Array.ForEach(copies, folder => Directory.Delete(folder, recursive: true));

        Assert.Equal(withCopies, await OutputAsync(course, plan));
    }

    private async Task<JsonNode> JsonAsync(params string[] arguments) =>
        JsonNode.Parse(await OutputAsync(course, [tool, .. arguments, "--json"]))!;

    private string Artifact(params string[] parts) => File.ReadAllText(Path.Combine([course, "artifacts", .. parts]));
}
