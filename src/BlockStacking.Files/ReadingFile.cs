using BlockStacking.Files.Reading;

namespace BlockStacking.Files;

/// <summary>Saves a reading, the options that make sense of one kind of export, for use on the next one.</summary>
public static class ReadingFile
{
    /// <summary>The reading as JSON, with the version of its format. Options at their defaults are left out.</summary>
    public static string ToJson(ReadOptions reading)
    {
        ArgumentNullException.ThrowIfNull(reading);
        return StoredReading.Of(reading);
    }

    /// <summary>Reads what <see cref="ToJson"/> wrote, or a person edited.</summary>
    /// <exception cref="InvalidInputException">The text is not a reading, or is of a later version.</exception>
    public static ReadOptions FromJson(string json) => StoredReading.Parse(json);

    /// <summary>Saves the reading. The path of the SKU details is stored as seen from the saved file's folder.</summary>
    public static void Write(ReadOptions reading, string path)
    {
        ArgumentNullException.ThrowIfNull(reading);
        var details = reading.SkuDetails is { } own ? Path.GetRelativePath(FolderOf(path), own).Replace('\\', '/') : null;
        AtomicFile.WriteText(path, ToJson(reading with { SkuDetails = details }) + "\n");
    }

    /// <summary>Opens a saved reading.</summary>
    /// <exception cref="InvalidInputException">The file is missing, is not a reading, or is of a later version.</exception>
    public static ReadOptions Read(string path)
    {
        const int Largest = 1_000_000;
        if (!File.Exists(path) || new FileInfo(path).Length > Largest)
        {
            throw new InvalidInputException(
                $"There is no saved reading '{path}'.", "Make one with blockstack inspect FILE --save-reading.");
        }

        var reading = FromJson(File.ReadAllText(path));
        return reading with { SkuDetails = reading.SkuDetails is { } details ? Path.Combine(FolderOf(path), details) : null };
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) ?? "";
}
