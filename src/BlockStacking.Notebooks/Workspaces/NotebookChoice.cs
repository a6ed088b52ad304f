namespace BlockStacking.Notebooks.Workspaces;

/// <summary>Turns the names on the command line into notebook files.</summary>
internal static class NotebookChoice
{
    /// <summary>Each name is a file, a folder of notebooks, or the start of a lesson's name. No names mean every lesson.</summary>
    /// <exception cref="InvalidInputException">A name matches nothing.</exception>
    public static List<string> Resolve(IReadOnlyList<string> names, Workspace? workspace)
    {
        if (names.Count == 0 && workspace is null)
        {
            throw NoWorkspace();
        }

        List<string> lessons = workspace is null ? [] : [.. Workspace.NotebooksIn(workspace.NotebookFolder)];
        if (names.Count == 0)
        {
            var written = lessons.FindAll(lesson => !Starters.IsUntouched(lesson));
            return written.Count > 0
                ? written
                : throw new InvalidInputException($"{workspace?.NotebookFolder} holds no notebook.", "Add an .ipynb file.");
        }

        var matches = names.Select(name => (Name: name, Files: Matches(name, lessons))).ToList();
        var known = lessons.Count == 0 ? "" : $", or one of: {string.Join(", ", lessons.Select(Path.GetFileNameWithoutExtension))}";
        var problems = matches.Where(match => match.Files.Count == 0)
            .Select(match => new InputProblem($"There is no notebook '{match.Name}'.", $"Give the path of an .ipynb file{known}."))
            .ToList();
        return problems.Count == 0
            ? [.. matches.SelectMany(match => match.Files).Select(Path.GetFullPath).Distinct()]
            : throw new InvalidInputException(problems);
    }

    public static InvalidInputException NoWorkspace() => new(
        "There is no notebooks/setup.dib in this folder or above it.",
        "Run this in the repository, or make a workspace with 'blockstack new DIR' and run it there.");

    private static List<string> Matches(string name, List<string> lessons)
    {
        if (File.Exists(name))
        {
            return [name];
        }

        if (Directory.Exists(name))
        {
            return [.. Workspace.NotebooksIn(name).Where(path => !Starters.IsUntouched(path))];
        }

        // "1" is lesson 01, not lessons 10 to 12.
        var start = name is [>= '0' and <= '9'] ? $"0{name}" : name;
        return lessons.FindAll(lesson =>
            start.Length > 0 && Path.GetFileName(lesson).StartsWith(start, StringComparison.OrdinalIgnoreCase));
    }
}
