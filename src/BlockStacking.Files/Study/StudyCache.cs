using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using BlockStacking.Study;

namespace BlockStacking.Files;

/// <summary>
/// Finished test sets on disk, in a folder named after the settings and the library's own bytes. The folder's time says when
/// it was last used, by which the site's builder finds the results that the notebooks need.
/// </summary>
internal sealed class StudyCache(string folder, StudySettings settings) : IStudyStore
{
    private static readonly JsonSerializerOptions Strict =
        new() { RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true };

    private readonly string home = Path.Combine(folder, Key(settings));

    // A cache is only a convenience: an entry that cannot be read is recomputed, and one that cannot be written is skipped.
    public IReadOnlyList<ProblemOutcome>? Load(string name)
    {
        try
        {
            var stored = JsonSerializer.Deserialize<ProblemOutcome[]>(File.ReadAllText(PathOf(name)), Strict);
            MarkAsUsed();
            return stored is { Length: > 0 } && stored.All(outcome => outcome?.Set == name) ? stored : null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or JsonException)
        {
            return null;
        }
    }

    public void Save(string name, IReadOnlyList<ProblemOutcome> outcomes)
    {
        try
        {
            AtomicFile.Write(PathOf(name), stream => JsonSerializer.Serialize(stream, outcomes, Strict));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The run goes on without it.
        }
    }

    // Every setting is in the key by reflection, so that a new one cannot be forgotten. The two left out change no set's result.
    private static string Key(StudySettings settings)
    {
        var text = JsonSerializer.Serialize(settings with { Threads = null, Parts = StudyParts.All }, Strict);
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..16];
        return $"{hash}-{typeof(PaperStudy).Module.ModuleVersionId:N}";
    }

    private void MarkAsUsed()
    {
        try
        {
            Directory.SetLastWriteTimeUtc(home, DateTime.UtcNow);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // A cache that is read-only still serves.
        }
    }

    private string PathOf(string name) => Path.Combine(home, $"{name}.json");
}
