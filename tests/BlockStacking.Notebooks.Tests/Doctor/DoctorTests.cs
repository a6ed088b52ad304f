using System.Runtime.InteropServices;
using System.Text.Json.Nodes;
using BlockStacking.Notebooks.Doctor;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Notebooks.Workspaces;

namespace BlockStacking.Notebooks.Tests;

/// <summary>Each check against a made-up home folder.</summary>
public sealed class DoctorTests : IDisposable
{
    private const string Storage = ".config/Code/User/globalStorage/ms-dotnettools.dotnet-interactive-vscode";
    private const string Manifest = $"{Storage}/.config/dotnet-tools.json";
    private const string Stray = $"{Storage}/dotnet-tools.json";
    private const string Kernelspec = ".local/share/jupyter/kernels/.net-csharp/kernel.json";
    private const string Pinned = """{"version":1,"isRoot":true,"tools":{"microsoft.dotnet-interactive":{"version":"1.0.712001"}}}""";
    private const string Older = """{"version":1,"tools":{"microsoft.dotnet-interactive":{"version":"1.0.5"},"mine":{"version":"2"}}}""";

    private readonly TempFolder home = new();
    private readonly List<string> said = [];

    private UserFolders Folders => new(OSPlatform.Linux, home.Root, _ => null);

    public void Dispose() => home.Dispose();

    [Fact]
    public void Without_VS_Code_there_is_nothing_to_mend() =>
        Assert.True(Assert.Single(PolyglotManifest.Examine(Folders)) is { IsWell: true, IsSkipped: true, Cure: null });

    [Theory]
    [InlineData(null)]
    [InlineData("not JSON")]
    public void A_manifest_in_its_place_is_well_whatever_lies_above_it(string? stray)
    {
        Lay(Manifest, Pinned);
        Lay(Stray, stray);

        Assert.True(Assert.Single(PolyglotManifest.Examine(Folders)) is { IsWell: true, IsSkipped: false });
    }

    [Theory]
    [InlineData(null, null, "second launch")]
    [InlineData(null, Pinned, "one folder above")]
    [InlineData(null, """{"version":1,"isRoot":true,"tools":{}}""", "one folder above")]
    [InlineData(null, "{ cut sho", "one folder above")]
    [InlineData(Older, null, "does not name kernel 1.0.712001")]
    [InlineData(Older, Pinned, "does not name kernel")]
    [InlineData("", null, "does not name kernel")]
    [InlineData("""{"tools":[]}""", null, "does not name kernel")]
    [InlineData("""{"tools":{},"tools":{}}""", null, "does not name kernel")]
    public async Task Each_bad_state_of_Polyglots_manifest_is_named_and_mended(string? manifest, string? stray, string finding)
    {
        Lay(".config/Code/User/settings.json", "{}");
        Lay(Manifest, manifest);
        Lay(Stray, stray);

        await AssertMendedAsync(() => Assert.Single(PolyglotManifest.Examine(Folders)), finding);

        var tools = Json(Manifest)["tools"];
        Assert.Equal("1.0.712001", (string)tools["microsoft.dotnet-interactive"]["version"]);
        Assert.Equal(manifest == Older, tools["mine"] is not null);
    }

    [Fact]
    public void Each_edition_of_VS_Code_has_its_own_finding()
    {
        Lay(Manifest, Pinned);
        Lay(".config/Code - Insiders/User/settings.json", "{}");

        Assert.Equal([true, false], PolyglotManifest.Examine(Folders).Select(diagnosis => diagnosis.IsWell));
    }

    [Theory]
    [InlineData(null, "There is no")]
    [InlineData("{ cut sho", "is damaged")]
    [InlineData("""{"argv":"dotnet"}""", "is damaged")]
    [InlineData("""{"argv":["dotnet","{connection_file}"],"env":7}""", "opens a port to other machines and sends telemetry")]
    [InlineData("""{"argv":["dotnet","{connection_file}","--http-local-only"],"env":{"MINE":"é"}}""", "that sends telemetry")]
    public async Task Each_bad_state_of_the_kernelspec_is_named_and_mended(string? text, string finding)
    {
        Lay(Kernelspec, text);
        Lay($"{Kernelspec}.bak", "an older backup");

        await AssertMendedAsync(() => JupyterKernelspec.Examine(Folders), finding);

        var spec = Json(Kernelspec);
        Assert.Single(spec["argv"].AsArray(), argument => (string)argument == "--http-local-only");
        Assert.Equal("1", (string)spec["env"]["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"]);
        Assert.Equal(text?.Contains("MINE", StringComparison.Ordinal) == true ? "é" : null, (string)spec["env"]["MINE"]);
    }

    [Theory]
    [InlineData(true, "missing or incomplete")]
    [InlineData(false, "from another build")]
    public async Task A_missing_or_stale_library_is_laid_out_again(bool missing, string finding)
    {
        var workspace = NewWorkspace.Create(home.Root, CancellationToken.None);
        var file = home.Write("artifacts/library/BlockStacking.dll", "stale");
        if (missing)
        {
            File.Delete(file);
        }

        var diagnosis = WorkspaceFiles.ExamineLibrary(workspace);
        await diagnosis.Cure(new Changes(said.Add), CancellationToken.None);

        Assert.Contains(finding, diagnosis.Finding);
        Assert.Equal(File.ReadAllBytes(typeof(Sku).Assembly.Location), File.ReadAllBytes(file));
        Assert.True(WorkspaceFiles.ExamineLibrary(workspace).IsWell);
    }

    [Theory]
    [InlineData("1.0.712001", true, true)]
    [InlineData("1.0.712001", false, false)]
    [InlineData("1.0.5", true, false)]
    public void The_kernel_is_well_if_the_pinned_version_is_restored_and_still_there(string version, bool isThere, bool isWell)
    {
        Lay("kernel.dll", isThere ? "" : null);
        var restored = new JsonArray(new JsonObject { ["Version"] = version, ["PathToExecutable"] = home.PathOf("kernel.dll") });
        Lay(".dotnet/toolResolverCache/1/microsoft.dotnet-interactive", restored.ToJsonString());

        Assert.Equal(isWell, KernelTool.Examine(null, Folders).IsWell);
    }

    [Theory]
    [InlineData("8.0.404 [/sdk]\r\n10.0.401 [/sdk]\r\n", "Microsoft.AspNetCore.App 10.0.12 [/a]", null)]
    [InlineData("9.0.100 [/sdk]\n", "Microsoft.AspNetCore.App 10.0.12 [/a]", "Install the .NET 10 SDK")]
    [InlineData("10.0.401 [/sdk]\n", "Microsoft.NETCore.App 10.0.12 [/a]", "Install the ASP.NET Core 10")]
    public void The_SDK_must_be_version_10_with_the_runtime_that_the_kernel_needs(string sdks, string runtimes, string? remedy) =>
        Assert.Equal(remedy, DotnetSdk.Judge(sdks, runtimes).Remedy?[..remedy.Length]);

    [Fact]
    public void Without_npm_the_remedy_for_plain_maths_is_to_install_it() =>
        Assert.Contains("Install Node.js", WorkspaceFiles.ExamineMaths(new Workspace(home.Root), katex: null, npm: null).Remedy);

    [Fact]
    public async Task With_npm_KaTeX_is_fetched_into_the_workspace()
    {
        var workspace = new Workspace(home.Root);
        var diagnosis = WorkspaceFiles.ExamineMaths(workspace, katex: null, Programs.Require("npm"));

        await diagnosis.Cure(new Changes(said.Add), TestContext.Current.CancellationToken);

        var style = KaTeX.FetchedInto(workspace).StyleWithFonts;
        Assert.Contains("src:url(data:font/woff2;base64,", style);
        Assert.DoesNotContain("url(fonts/", style);
    }

    [Theory]
    [InlineData("WINDOWS", "APPDATA=/roaming XDG_CONFIG_HOME=/no", "/roaming/Code", "/roaming/jupyter")]
    [InlineData("OSX", "XDG_CONFIG_HOME=/no", "/me/Library/Application Support/Code", "/me/Library/Jupyter")]
    [InlineData("LINUX", "XDG_CONFIG_HOME= JUPYTER_DATA_DIR=", "/me/.config/Code", "/me/.local/share/jupyter")]
    [InlineData("LINUX", "XDG_CONFIG_HOME=/c XDG_DATA_HOME=/d", "/c/Code", "/d/jupyter")]
    [InlineData("OSX", "JUPYTER_DATA_DIR=/j", "/me/Library/Application Support/Code", "/j")]
    public void Each_system_has_its_own_folders(string system, string variables, string vsCode, string jupyter)
    {
        var environment = variables.Split(' ').Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);

        var folders = new UserFolders(OSPlatform.Create(system), "/me", environment.GetValueOrDefault);

        Assert.Equal(vsCode, folders.VsCode.First().Replace('\\', '/'));
        Assert.Equal(jupyter, folders.Jupyter.Replace('\\', '/'));
    }

    private void Lay(string name, string? text)
    {
        if (text is not null)
        {
            home.Write(name, text);
        }
    }

    private JsonNode Json(string name) => JsonNode.Parse(File.ReadAllText(home.PathOf(name)));

    private Dictionary<string, string> Files() =>
        Directory.GetFiles(home.Root, "*", SearchOption.AllDirectories).ToDictionary(path => path, File.ReadAllText);

    /// <summary>Examining changes nothing. The cure works, names each file that it changes, and loses no file's content.</summary>
    private async Task AssertMendedAsync(Func<Diagnosis> examine, string finding)
    {
        var before = Files();
        var diagnosis = examine();
        Assert.Contains(finding, diagnosis.Finding);
        Assert.Contains("doctor --fix", diagnosis.Remedy);
        Assert.Equal(before, Files());

        await diagnosis.Cure(new Changes(said.Add), CancellationToken.None);

        var after = Files();
        var changed = after.Except(before).Concat(before.Except(after)).Select(file => file.Key);
        Assert.True(examine().IsWell);
        Assert.Empty(before.Values.Except(after.Values));
        Assert.All(changed, path => Assert.Contains(path, string.Join('\n', said)));
    }
}
