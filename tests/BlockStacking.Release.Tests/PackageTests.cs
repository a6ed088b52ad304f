using System.IO.Compression;
using System.Reflection;
using static BlockStacking.Release.Tests.Command;

namespace BlockStacking.Release.Tests;

/// <summary>The packages of this very build, used outside the checkout.</summary>
[Trait("Speed", "Slow")]
public sealed class PackageTests(PackageTests.Feed feed) : IClassFixture<PackageTests.Feed>
{
    private static readonly string Version = typeof(Sku).Assembly.GetName().Version.ToString(3);

    [Theory]
    [InlineData("BlockStacking")]
    [InlineData("BlockStacking.Files")]
    [InlineData("BlockStacking.Reports")]
    public void A_library_comes_with_its_doc_comments_a_readme_and_symbols(string name)
    {
        using var package = ZipFile.OpenRead(Path.Combine(feed.Folder, $"{name}.{Version}.nupkg"));
        using var symbols = ZipFile.OpenRead(Path.Combine(feed.Folder, $"{name}.{Version}.snupkg"));
        using var manifest = new StreamReader(package.GetEntry($"{name}.nuspec").Open());

        Assert.NotNull(package.GetEntry($"lib/net10.0/{name}.xml"));
        Assert.NotNull(package.GetEntry("README.md"));
        Assert.NotNull(symbols.GetEntry($"lib/net10.0/{name}.pdb"));
        Assert.Contains(
            name == "BlockStacking" ? "<group targetFramework=\"net10.0\" />" : $"\"BlockStacking\" version=\"[{Version}]\"",
            manifest.ReadToEnd());
    }

    [Fact]
    public async Task A_new_program_that_references_only_the_library_gets_a_lane_depth()
    {
        using var home = new TempFolder();
        home.Write("app.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup><PackageReference Include="BlockStacking" Version="{Version}" /></ItemGroup>
            </Project>
            """);
        home.Write("Program.cs", """
            using BlockStacking;
            System.Console.Write(BlockStacking.Formulas.ClosedForm.BestDepth(new Warehouse(3), [new Sku("a", 200, 1, 3)]));
            """);

        // A package folder of its own keeps this build out of the user's cache.
        await OutputAsync(
            home.Root,
            Dotnet,
            "restore",
            "--source",
            feed.Folder,
            "--packages",
            home.PathOf("packages"),
            "--disable-build-servers");

        // Equation 10: √(200·3/(2·3)) = 10.
        Assert.Equal("10", await OutputAsync(home.Root, Dotnet, "run", "--no-restore", "--disable-build-servers"));
    }

    [Fact]
    public Task The_installed_tool_runs_every_command_with_no_checkout() => InstalledTool.TryEveryCommandAsync(feed.Folder);

    public sealed class Feed : IAsyncLifetime
    {
        public string Folder { get; } = Directory.CreateTempSubdirectory("block stacking feed ").FullName;

        public async ValueTask InitializeAsync()
        {
            var configuration = typeof(Feed).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>().Configuration;
            await OutputAsync(
                Repository.Root, Dotnet, "pack", "--no-build", "-c", configuration, "-o", Folder, "--disable-build-servers");
        }

        public ValueTask DisposeAsync()
        {
            Directory.Delete(Folder, recursive: true);
            return ValueTask.CompletedTask;
        }
    }
}
