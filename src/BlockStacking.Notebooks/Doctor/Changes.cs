using BlockStacking.Files;

namespace BlockStacking.Notebooks.Doctor;

/// <summary>Makes the doctor's changes to files so that nothing is lost, and says what each was.</summary>
internal sealed class Changes(Action<string> say)
{
    public void Say(string change) => say(change);

    /// <summary>A file that is already there is first copied to a name that is free.</summary>
    public void Write(string path, string text)
    {
        if (File.Exists(path))
        {
            var backup = $"{path}.bak";
            for (var number = 2; Path.Exists(backup); number++)
            {
                backup = FormattableString.Invariant($"{path}.{number}.bak");
            }

            File.Copy(path, backup);
            say($"Kept the old file as {backup}");
        }

        OutputFile.WriteText(path, text);
        say($"Wrote {path}");
    }

    public void Move(string from, string to)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(to) ?? to);
        File.Move(from, to, overwrite: false);
        say($"Moved {from} to {to}");
    }
}
