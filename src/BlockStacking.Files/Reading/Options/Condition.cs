namespace BlockStacking.Files.Reading;

/// <summary>One of the user's conditions on the rows: HEADER=VALUE or HEADER!=VALUE.</summary>
internal sealed record Condition(string Header, string Value, bool IsNegated)
{
    /// <summary>The condition; null if the text is none.</summary>
    public static Condition? Parse(string text)
    {
        var parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
        var header = parts[0].TrimEnd('!', ' ');
        return parts.Length == 2 && header.Length > 0 ? new Condition(header, parts[1], parts[0].EndsWith('!')) : null;
    }
}
