using static BlockStacking.Release.Tests.Command;

namespace BlockStacking.Release.Tests;

[Trait("Speed", "Slow")]
public class CloneTests
{
    /// <summary>It builds everything again, from the last commit, and so takes some minutes.</summary>
    [Fact(Explicit = true)]
    public async Task A_tool_packed_from_a_git_URL_runs_every_command_once_the_clone_is_gone()
    {
        using var home = new TempFolder();
        var clone = home.PathOf("clone");
        var feed = home.PathOf("packages");

        await OutputAsync(home.Root, Programs.Require("git"), "clone", "--depth", "1", new Uri(Repository.Root).AbsoluteUri, clone);
        await OutputAsync(clone, Dotnet, "pack", Path.Combine("src", "BlockStacking.Cli"), "-o", feed, "--disable-build-servers");
        DeleteWithReadOnlyFiles(clone);

        await InstalledTool.TryEveryCommandAsync(feed);
    }

    // Git's objects are read-only, and Windows will not delete those.
    private static void DeleteWithReadOnlyFiles(string folder)
    {
        foreach (var file in Directory.GetFiles(Path.Combine(folder, ".git"), "*", SearchOption.AllDirectories))
        {
            File.SetAttributes(file, FileAttributes.Normal);
        }

        Directory.Delete(folder, recursive: true);
    }
}
