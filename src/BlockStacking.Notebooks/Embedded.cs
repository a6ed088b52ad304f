namespace BlockStacking.Notebooks;

/// <summary>The files that this assembly carries, so that the installed tool needs no checkout.</summary>
internal static class Embedded
{
    /// <summary>Each file under a folder, by its path within that folder.</summary>
    public static IEnumerable<(string Name, byte[] Bytes)> Under(string folder)
    {
        var assembly = typeof(Embedded).Assembly;
        foreach (var name in assembly.GetManifestResourceNames().Where(name => name.StartsWith($"{folder}/", StringComparison.Ordinal)))
        {
            using var bytes = new MemoryStream();
            using var resource = assembly.GetManifestResourceStream(name);
            resource?.CopyTo(bytes);
            yield return (Path.Combine(name[(folder.Length + 1)..].Split('/', '\\')), bytes.ToArray());
        }
    }
}
