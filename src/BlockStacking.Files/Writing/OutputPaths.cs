namespace BlockStacking.Files;

/// <summary>Checks the names of outputs before anything is written to them.</summary>
internal static class OutputPaths
{
    /// <summary>Keeps outputs off inputs and off each other, however their paths are spelled.</summary>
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

    /// <summary>Tries each output's folder and file, so that long work does not end in a refusal. It creates nothing.</summary>
    /// <exception cref="InvalidInputException">An output cannot be written, or another program has it open.</exception>
    public static void CheckWritable(IEnumerable<string> outputs)
    {
        var problems = outputs.Select(AtomicFile.Obstacle).OfType<InputProblem>().ToList();
        if (problems.Count > 0)
        {
            throw new InvalidInputException(problems);
        }
    }

    private static bool LiesUnderFile(string path) =>
        Path.GetDirectoryName(path) is { } folder && (File.Exists(folder) || LiesUnderFile(folder));

    private static string Resolved(string path)
    {
        try
        {
            return RealPath.Of(path);
        }
        catch (Exception failure) when (WriteFailure.Is(failure))
        {
            // Such a path leads to no file. Reading or writing it will say why.
            return path;
        }
    }
}
