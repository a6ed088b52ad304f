namespace BlockStacking.Testing;

/// <summary>Other people's warehouse data, which is not part of the project.</summary>
internal static class Datasets
{
    /// <summary>The file's path; skips the calling test where the data is absent.</summary>
    public static string Require(params string[] parts)
    {
        var folder = Environment.GetEnvironmentVariable("BLOCKSTACKING_DATASETS");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), "Set BLOCKSTACKING_DATASETS to the folder with the SLAPStack data.");
        return Path.Combine([folder, .. parts]);
    }
}
