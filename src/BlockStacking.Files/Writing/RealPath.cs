namespace BlockStacking.Files;

/// <summary>Where a path leads once every symbolic link on the way is followed. The file need not exist.</summary>
internal static class RealPath
{
    private const int MostLinks = 40;

    /// <exception cref="IOException">The links go round in a circle.</exception>
    public static string Of(string path) => Follow(Path.GetFullPath(path), linksFollowed: 0);

    // Folder first, because ".." in a link's target means the parent of the real folder.
    private static string Follow(string path, int linksFollowed)
    {
        if (linksFollowed > MostLinks)
        {
            throw new IOException("Its symbolic links go round in a circle.");
        }

        if (Path.GetDirectoryName(path) is not { } folder)
        {
            return path;
        }

        var realFolder = Follow(folder, linksFollowed);
        var here = Path.GetFullPath(Path.Combine(realFolder, Path.GetFileName(path)));
        var target = new FileInfo(here).LinkTarget;
        return target is null ? here : Follow(Path.Combine(realFolder, target), linksFollowed + 1);
    }
}
