namespace BlockStacking.Cli.Tests;

public class UsageTests
{
    [Fact]
    public async Task An_unknown_command_is_named_and_exits_2()
    {
        var run = await ToolRun.Of("stack-it");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("stack-it", run.Error);
        Assert.Contains("blockstack --help", run.Error);
        Assert.Empty(run.Output);
    }
}
