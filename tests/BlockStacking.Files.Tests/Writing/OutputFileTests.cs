using System.Diagnostics;
using System.Runtime.Versioning;

namespace BlockStacking.Files.Tests.Writing;

public sealed class OutputFileTests : IDisposable
{
    private readonly TempFolder home = new();

    public void Dispose() => home.Dispose();

    [Theory]
    [InlineData("600")]
    [InlineData("640")]
    [InlineData("666")]
    [InlineData("755")]
    [UnsupportedOSPlatform("windows")]
    public void A_replaced_file_keeps_its_permissions_and_its_draft_is_no_more_open(string octal)
    {
        SkipOnWindows();
        var mode = (UnixFileMode)Convert.ToInt32(octal, 8);
        var path = home.Write("plan.csv", "old");
        File.SetUnixFileMode(path, mode);

        OutputFile.Write(path, stream =>
        {
            var draft = Assert.Single(Directory.GetFiles(home.Root, "*.partial"));
            Assert.Equal(UnixFileMode.None, File.GetUnixFileMode(draft) & ~mode);
            stream.Write("new"u8);
        });

        Assert.Equal("new", File.ReadAllText(path));
        Assert.Equal(mode, File.GetUnixFileMode(path));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_chain_of_links_stays_and_the_file_at_its_end_is_written(bool fileExists)
    {
        SkipOnWindows();
        Directory.CreateDirectory(home.PathOf("shared", "plans"));
        if (fileExists)
        {
            home.Write("shared/march.csv", "old");
        }

        // The second link's ".." is the parent of shared/plans, not of the shortcut to it.
        Directory.CreateSymbolicLink(home.PathOf("shortcut"), "shared/plans");
        File.CreateSymbolicLink(home.PathOf("latest.csv"), "shortcut/current.csv");
        File.CreateSymbolicLink(home.PathOf("shared", "plans", "current.csv"), "../march.csv");

        OutputFile.WriteText(home.PathOf("latest.csv"), "new");

        Assert.Equal("new", File.ReadAllText(home.PathOf("shared", "march.csv")));
        Assert.Equal("shortcut/current.csv", new FileInfo(home.PathOf("latest.csv")).LinkTarget);
        Assert.Equal("../march.csv", new FileInfo(home.PathOf("shared", "plans", "current.csv")).LinkTarget);
    }

    [Fact]
    public void A_link_to_an_input_is_refused()
    {
        SkipOnWindows();
        var input = home.Write("skus.csv", "the only copy");
        var link = File.CreateSymbolicLink(home.PathOf("plan.csv"), "skus.csv").FullName;

        var refusal = Assert.Throws<InvalidInputException>(() => OutputFile.WriteText(link, "a plan", inputs: [input]));

        Assert.Contains("would overwrite an input", refusal.Message);
        Assert.Equal("the only copy", File.ReadAllText(input));
    }

    [Fact]
    public void Links_that_go_round_are_refused()
    {
        SkipOnWindows();
        File.CreateSymbolicLink(home.PathOf("a.csv"), "b.csv");
        File.CreateSymbolicLink(home.PathOf("b.csv"), "a.csv");

        var refusal = Assert.Throws<InvalidInputException>(() => OutputFile.Check([home.PathOf("a.csv")]));

        Assert.Contains("a.csv' cannot be written. Its symbolic links go round in a circle.", refusal.Message);
    }

    [Fact]
    public async Task A_named_pipe_is_written_to_and_not_replaced()
    {
        SkipOnWindows();
        var pipe = home.PathOf("plan.csv");
        using var maker = Process.Start(Programs.Require("mkfifo"), [pipe]);
        await maker.WaitForExitAsync();
        using var reader = Process.Start(new ProcessStartInfo("cat", [pipe]) { RedirectStandardOutput = true })!;
        try
        {
            OutputFile.Check([pipe]);
            OutputFile.WriteText(pipe, "new");

            Assert.Equal("new", await reader.StandardOutput.ReadToEndAsync().WaitAsync(TimeSpan.FromSeconds(30)));
            Assert.Equal(0, new FileInfo(pipe).Length);
        }
        finally
        {
            reader.Kill();
        }
    }

    [Fact]
    public void A_file_that_another_program_holds_is_left_alone_and_the_user_is_asked_to_close_it()
    {
        var path = home.Write("plan.xlsx", "open in Excel");
        var expected = $"'{path}' cannot be written. Another program has it open. Please close it there, or choose another name.";

        using (File.Open(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None))
        {
            Assert.Equal(expected, Assert.Throws<InvalidInputException>(() => OutputFile.Check([path])).Message);
            Assert.Equal(expected, Assert.Throws<IOException>(() => OutputFile.WriteText(path, "new")).Message);
        }

        Assert.Equal("open in Excel", File.ReadAllText(path));
    }

    [Theory]
    [InlineData("old", 28, "The disk is full.")]
    [InlineData("", 28, "The disk is full.")]
    [InlineData("old", 5, "Input/output error.")]
    public void A_failure_half_way_names_the_user_s_file_and_leaves_it_as_it_was(string contents, int errno, string cause)
    {
        var path = home.Write("plan.csv", contents);

        var failure = Assert.Throws<IOException>(() => OutputFile.Write(path, stream =>
        {
            stream.Write("half"u8);
            throw new IOException($"Input/output error : '{(stream as FileStream)?.Name}'", errno);
        }));

        Assert.StartsWith($"'{path}' cannot be written. {cause} ", failure.Message);
        Assert.Equal([path], Directory.GetFiles(home.Root));
        Assert.Equal(contents, File.ReadAllText(path));
    }

    [Fact]
    public void A_name_too_long_for_the_disk_is_found_by_the_check()
    {
        SkipOnWindows();
        var refusal = Assert.Throws<InvalidInputException>(() => OutputFile.Check([home.PathOf(new string('a', 300))]));

        Assert.Contains("Its name is too long.", refusal.Message);
    }

    [Fact]
    public void The_check_leaves_the_disk_as_it_was()
    {
        var existing = home.Write("plan.csv", "old");
        var written = File.GetLastWriteTimeUtc(existing);

        OutputFile.Check([existing, home.PathOf("new", "deeper", "plan.html")]);

        Assert.Equal([existing], Directory.GetFileSystemEntries(home.Root));
        Assert.Equal("old", File.ReadAllText(existing));
        Assert.Equal(written, File.GetLastWriteTimeUtc(existing));
    }

    private static void SkipOnWindows() => Assert.SkipWhen(OperatingSystem.IsWindows(), "This needs Unix's files.");
}
