namespace BlockStacking.Files;

/// <summary>Keeps outputs off inputs and off each other, however their paths are spelled.</summary>
internal static class OutputPaths
{
    /// <exception cref="InvalidInputException">An output is an input, another output or a folder, or lies under a file.</exception>
    public static void Check(IEnumerable<string> inputs, IEnumerable<string> outputs)
    {
        const string Remedy = "Choose another file name.";
        var checks = new Checks();

        // Case is ignored everywhere, since some disks on every system ignore it.
        var read = inputs.Where(File.Exists).Select(Resolved).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var written = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var output in outputs)
        {
            if (string.IsNullOrWhiteSpace(output) || Directory.Exists(output) || Path.EndsInDirectorySeparator(output))
            {
                checks.That(false, "output", $"'{output}' is not the name of a file.", Remedy);
                continue;
            }

            var target = Resolved(output);
            checks.That(!read.Contains(target), "output", $"Writing '{output}' would overwrite an input.", Remedy)
                .That(written.Add(target), "output", $"'{output}' is named for two outputs.", Remedy)
                .That(!LiesUnderFile(target), "output", $"A folder on the way to '{output}' is a file.", Remedy);
        }

        checks.ThrowIfAny();
    }

    private static bool LiesUnderFile(string path) =>
        Path.GetDirectoryName(path) is { } folder && (File.Exists(folder) || LiesUnderFile(folder));

    /// <summary>The full path with every link on the way followed.</summary>
    private static string Resolved(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        var here = new FileInfo(Path.Combine(Resolved(folder), Path.GetFileName(full)));
        return here.LinkTarget is not null && here.ResolveLinkTarget(returnFinalTarget: true) is { } target
            ? Resolved(target.FullName)
            : here.FullName;
    }
}
