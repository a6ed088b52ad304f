namespace BlockStacking.Notebooks.Platform;

/// <summary>Where browsers are installed, and where they can read our files.</summary>
/// <param name="variable">Gives an environment variable's value, or null.</param>
/// <param name="exists">Says whether there is a file at a path.</param>
internal sealed class BrowserPlaces(Func<string, string?> variable, Func<string, bool> exists)
{
    private static readonly string[] WindowsFolders = ["ProgramFiles", "ProgramFiles(x86)", "LocalAppData"];
    private static readonly string[] WindowsPrograms =
        [@"Google\Chrome\Application\chrome.exe", @"Microsoft\Edge\Application\msedge.exe", @"Chromium\Application\chrome.exe"];

    private static readonly string[] MacNames = ["Google Chrome", "Microsoft Edge", "Chromium"];
    private static readonly string[] SnapLaunchers = ["/snap/bin/chromium", "/var/lib/snapd/snap/bin/chromium"];

    public static BrowserPlaces Here { get; } = new(Environment.GetEnvironmentVariable, File.Exists);

    /// <summary>On Windows and macOS a browser is seldom on the PATH. It may be installed for all users, or for one.</summary>
    public string? FindOffThePath()
    {
        var onWindows =
            from program in WindowsPrograms
            from folder in WindowsFolders.Select(variable).OfType<string>()
            select $@"{folder}\{program}";
        var onMac =
            from name in MacNames
            from home in new[] { "", variable("HOME") }.OfType<string>()
            select $"{home}/Applications/{name}.app/Contents/MacOS/{name}";
        return onWindows.Concat(onMac).FirstOrDefault(exists);
    }

    /// <summary>
    /// A snap has a temporary folder of its own, and cannot see ours. Other browsers can read the snap's folder too, so it does not
    /// matter which one runs, nor that Ubuntu starts the snap through a script.
    /// </summary>
    /// <returns>Null where the system's temporary folder will do.</returns>
    public string? FolderThatASnapSees() =>
        SnapLaunchers.Any(exists) && variable("HOME") is { Length: > 0 } home ? $"{home}/snap/chromium/common" : null;
}
