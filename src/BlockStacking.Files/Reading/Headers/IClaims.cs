namespace BlockStacking.Files.Reading;

/// <summary>What may be asked of the <see cref="Claims"/> once they have been weighed.</summary>
internal interface IClaims
{
    bool Has(Field field);

    /// <summary>Whether a column has a known header for the field, or was named for it.</summary>
    bool IsSure(Field field);

    bool WasAsked(Field field);

    /// <summary>Whether the user said that no column holds the field.</summary>
    bool WasRefused(Field field);

    int Distance(Field field, Column column);

    /// <summary>The columns that could hold the field and hold no other yet, the surest first.</summary>
    IEnumerable<Column> All(Field field);

    /// <summary>The columns that fit the field best. More than one means that the file is ambiguous.</summary>
    List<Column> Best(Field field, Func<Column, bool>? among = null);

    /// <summary>The fields that <c>--column</c> put under a header which the table lacks.</summary>
    IEnumerable<(Field Field, string Header)> NotFound { get; }
}
