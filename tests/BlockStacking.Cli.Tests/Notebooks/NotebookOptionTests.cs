namespace BlockStacking.Cli.Tests;

public class NotebookOptionTests
{
    [Theory]
    [InlineData("notebooks", "--quick --out --timeout --refresh --prepare --saved --jobs")]
    [InlineData("report", "--quick --out --timeout")]
    [InlineData("new", "--student")]
    [InlineData("doctor", "--fix")]
    public void The_flags_are_pinned(string name, string flags) => Assert.Equal(
        flags.Split(' '), Tool.Create().Subcommands.Single(command => command.Name == name).Options.Select(option => option.Name));

    [Theory]
    [InlineData("There is no notebook '99'", "notebooks", "99")]
    [InlineData("There is no option --fast", "notebooks", "--fast")]
    [InlineData("--timeout is out of range", "notebooks", "--timeout", "0")]
    [InlineData("--out is empty", "notebooks", "--out", "")]
    [InlineData("Leave out --quick", "notebooks", "--refresh", "--quick")]
    [InlineData("Give it on its own", "notebooks", "01", "--prepare")]
    [InlineData("--saved runs no notebook", "notebooks", "--saved", "--quick")]
    [InlineData("--jobs is out of range", "notebooks", "--jobs", "0")]
    [InlineData("There is no notebook '99'", "report", "99")]
    [InlineData("There is no option --fast", "report", "--fast")]
    [InlineData("is not an .html or a .pdf file", "report", "01", "--out", "report.docx")]
    [InlineData("is not a folder's name", "new", "")]
    [InlineData("blockstack new --help", "new")]
    public async Task Bad_usage_is_explained_and_exits_2(string expected, params string[] args)
    {
        var run = await ToolRun.Of(args);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains(expected, run.Error);
    }
}
