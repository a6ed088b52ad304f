namespace BlockStacking.Planning;

/// <summary>
/// Chooses between a sentence's two wordings. The usual one names the tool's flags. A page has none, and asks for plain words
/// while it works, as it might ask for a culture, so that warnings and refusals from any depth reach it ready to show.
/// </summary>
internal static class Wording
{
    private static readonly AsyncLocal<bool> IsPlain = new();

    public static string Of(string withFlags, string plain) => IsPlain.Value ? plain : withFlags;

    /// <summary>Does some work, whose sentences then name no flag.</summary>
    public static T Plainly<T>(Func<T> work)
    {
        var before = IsPlain.Value;
        IsPlain.Value = true;
        try
        {
            return work();
        }
        finally
        {
            IsPlain.Value = before;
        }
    }
}
