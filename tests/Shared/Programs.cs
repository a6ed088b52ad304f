namespace BlockStacking.Testing;

/// <summary>Programs that some checks need and the SDK does not bring.</summary>
internal static class Programs
{
    /// <summary>The first of these programs on the PATH, or null.</summary>
    public static string Find(params string[] names)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return names
            .SelectMany(name => folders.Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name)))
            .FirstOrDefault(File.Exists);
    }

    /// <summary>The same, but it skips the calling test where there is none.</summary>
    public static string Require(params string[] names)
    {
        var found = Find(names);
        Assert.SkipWhen(found is null, $"This check needs {names[0]} on the PATH.");
        return found;
    }

    public static string RequireChromium()
    {
        var isSlow = TestContext.Current.Test?.Traits.GetValueOrDefault("Speed")?.Contains("Slow") ?? true;
        Assert.True(isSlow, """The quick tests need no browser, so give this one [Trait("Speed", "Slow")].""");
        var isHiddenFromSnap = File.Exists("/snap/bin/chromium") && Path.GetTempPath() == "/tmp/";
        Assert.SkipWhen(isHiddenFromSnap, "A snap cannot read this check's files. Set TMPDIR to ~/snap/chromium/common.");
        return Require("chromium", "chromium-browser", "google-chrome", "chrome");
    }
}
