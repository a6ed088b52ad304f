using BlockStacking.Notebooks.Platform;

namespace BlockStacking.Notebooks.Tests;

public class BrowserPlacesTests
{
    private static readonly Dictionary<string, string> Variables = new()
    {
        ["ProgramFiles"] = @"C:\Program Files",
        ["ProgramFiles(x86)"] = @"C:\Program Files (x86)",
        ["LocalAppData"] = @"C:\Users\me\AppData\Local",
        ["HOME"] = "/home/me",
    };

    [Theory]
    [InlineData(@"C:\Users\me\AppData\Local\Google\Chrome\Application\chrome.exe")]
    [InlineData(@"C:\Program Files\Google\Chrome\Application\chrome.exe")]
    [InlineData(@"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe")]
    [InlineData("/Applications/Chromium.app/Contents/MacOS/Chromium")]
    [InlineData("/home/me/Applications/Google Chrome.app/Contents/MacOS/Google Chrome")]
    public void A_browser_is_found_whether_it_was_installed_for_one_user_or_for_all(string program) =>
        Assert.Equal(program, With(program).FindOffThePath());

    [Theory]
    [InlineData("/snap/bin/chromium", "/home/me/snap/chromium/common")]
    [InlineData("/usr/bin/chromium", null)]
    public void Working_files_go_where_a_snap_can_see_them(string program, string? folder) =>
        Assert.Equal(folder, With(program).FolderThatASnapSees());

    [Fact]
    public void A_scratch_folder_under_a_given_parent_goes_and_leaves_the_parent()
    {
        using var home = new TempFolder();
        var parent = home.PathOf("snap", "chromium", "common");

        using (var scratch = new ScratchFolder(parent))
        {
            Assert.Equal([scratch.Root], Directory.GetDirectories(parent));
        }

        Assert.Empty(Directory.GetFileSystemEntries(parent));
    }

    private static BrowserPlaces With(string program) => new(Variables.GetValueOrDefault, path => path == program);
}
