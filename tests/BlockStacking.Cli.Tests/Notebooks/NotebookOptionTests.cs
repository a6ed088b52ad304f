namespace BlockStacking.Cli.Tests;

public class NotebookOptionTests
{
    [Fact]
    public void The_flags_are_pinned() => Assert.Equal(
        ["--quick", "--out", "--timeout", "--refresh", "--prepare"],
        Tool.Create().Subcommands.Single(command => command.Name == "notebooks").Options.Select(option => option.Name));

    [Theory]
    [InlineData("There is no notebook '99'", "notebooks", "99")]
    [InlineData("There is no option --fast", "notebooks", "--fast")]
    [InlineData("--timeout is out of range", "notebooks", "--timeout", "0")]
    [InlineData("--out is empty", "notebooks", "--out", "")]
    [InlineData("Leave out --quick", "notebooks", "--refresh", "--quick")]
    [InlineData("Give it on its own", "notebooks", "01", "--prepare")]
    [InlineData("is not a folder's name", "new", "")]
    [InlineData("blockstack new --help", "new")]
    public async Task Bad_usage_is_explained_and_exits_2(string expected, params string[] args)
    {
        var run = await ToolRun.Of(args);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(expected, run.Error);
    }
}
