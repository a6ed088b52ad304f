using System.Runtime.Versioning;
using static System.IO.UnixFileMode;

namespace BlockStacking.Release.Tests;

/// <summary>Outputs that the user may not write are refused before the work, by their own names.</summary>
[SupportedOSPlatform("linux")]
[Trait("Speed", "Slow")]
public class PermissionTests
{
    // Each would run for minutes.
    [Theory]
    [InlineData("plan SKUS --aisle 3 --method simulate --horizon 5000000 --export theirs/new/plan.csv", "theirs/new/plan.csv")]
    [InlineData("layout SKUS --aisle 3 --length 90 --width 60 --replications 1000 --svg theirs/plan.svg", "theirs/plan.svg")]
    [InlineData("study --no-cache --out theirs", "theirs/accuracy.csv")]
    public async Task A_folder_that_cannot_be_written_is_found_first(string arguments, string file)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Permissions are set as on Linux.");
        using var home = new TempFolder();
        Directory.CreateDirectory(home.PathOf("theirs"), UserRead | UserExecute);

        var (exitCode, output, error) = await RunAsync(home, arguments);

        Assert.Equal(2, exitCode);
        Assert.Empty(output);
        Assert.Contains($"{file}' cannot be written. You have no permission to write in its folder. Choose another folder.", error);
        Assert.DoesNotContain(".partial", error);
    }

    [Fact]
    public async Task A_read_only_file_is_not_replaced()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Permissions are set as on Linux.");
        using var home = new TempFolder();
        var kept = home.Write("plan.csv", "signed off");
        File.SetUnixFileMode(kept, UserRead);

        var (exitCode, _, error) = await RunAsync(home, "plan SKUS --aisle 3 --export plan.csv");

        Assert.Equal(2, exitCode);
        Assert.Contains("'plan.csv' cannot be written. It is read-only.", error);
        Assert.Equal("signed off", File.ReadAllText(kept));
    }

    // Root may write anywhere, so as root the tool is started without that privilege.
    private static Task<(int ExitCode, string Output, string Error)> RunAsync(TempFolder home, string arguments)
    {
        string[] asOrdinaryUser = Environment.IsPrivilegedProcess
            ? [Programs.Require("setpriv"), "--bounding-set=-dac_override", "--inh-caps=-dac_override"]
            : [];
        var line = arguments.Split(' ').Select(word => word == "SKUS" ? Repository.PathOf("data", "examples", "skus.csv") : word);
        return Command.RunAsync(home.Root, [.. asOrdinaryUser, Command.Dotnet, Command.BuiltTool, .. line]);
    }
}
