namespace BlockStacking.Files.Reading;

/// <summary>Which columns could hold each field, by their headers and their values, or by the user's word.</summary>
internal sealed record Claims
{
    private readonly Dictionary<Field, string> asked = [];

    public Claims(FoundTable table, ReadOptions options)
    {
        Table = table;
        foreach (var (name, header) in options.Columns)
        {
            asked[Field.Named(name)!] = header.Trim();
        }

        if (asked.GetValueOrDefault(Field.Received, "").Length > 0)
        {
            asked.TryAdd(Field.Time, "");
        }

        Field[] amounts = [Field.Batch, Field.Stock, Field.PalletId, Field.Quantity, Field.QuantityIn, Field.QuantityOut];
        IsExplicit = options.Kind is not null && asked.ContainsKey(Field.Sku) && amounts.Any(asked.ContainsKey);
        var claims = new Dictionary<Field, List<Candidate>>();
        foreach (var (field, header) in asked)
        {
            claims[field] = header.Length == 0 ? [] : [.. Named(table, field, header).Select(column => new Candidate(field, column, 0))];
        }

        foreach (var field in options.Policy == ReplenishmentPolicy.ReorderPoint ? Field.OfPolicy.Except(asked.Keys) : [])
        {
            var named = table.Columns.Where(column => column.Heading.TierAs(field) is not null);
            claims[field] = [.. named.Select(column => new Candidate(field, column, column.Heading.TierAs(field)!.Value))];
        }

        foreach (var (field, column) in table.Fixed)
        {
            claims[field] = [new Candidate(field, column, 0)];
        }

        // "Balance" is a field only beside movements, and is found there among the columns of stock.
        var settled = claims.Values.SelectMany(candidates => candidates).ToList();
        var byHeader =
            from column in table.Columns.Except(settled.Select(claim => claim.Column))
            from claim in column.Heading.Meaning.Claims
            where !claims.ContainsKey(claim.Field) && claim.Field != Field.Balance && !(IsExplicit && claim.IsLoose) && Fits(column, claim)
            select new Candidate(claim.Field, column, claim.Distance);
        Candidates = [.. settled, .. byHeader];
    }

    /// <summary>The table, with what each column has been taken for so far.</summary>
    public FoundTable Table { get; init; }

    /// <summary>
    /// Whether the user gave the kind, the SKUs and the amounts. A column is then read only if it is named or its header is
    /// known.
    /// </summary>
    public bool IsExplicit { get; }

    /// <summary>The fields that the user put under a header which the table lacks.</summary>
    public IEnumerable<(Field Field, string Header)> NotFound =>
        asked.Where(pair => pair.Value.Length > 0 && !Has(pair.Key)).Select(pair => (pair.Key, pair.Value));

    private Candidate[] Candidates { get; init; }

    public bool Has(Field field) => All(field).Any();

    /// <summary>Whether a column has a known header for the field, or was named for it.</summary>
    public bool IsSure(Field field) => Open(field).Any(claim => claim.Distance < Claim.Loose);

    public bool WasAsked(Field field) => asked.GetValueOrDefault(field, "").Length > 0 && Has(field);

    /// <summary>Whether the user said that no column holds the field.</summary>
    public bool WasRefused(Field field) => asked.GetValueOrDefault(field) == "";

    public int Distance(Field field, Column column) =>
        Candidates.Where(claim => claim.Field == field && claim.Column == column).Min(claim => (int?)claim.Distance) ?? Claim.Loose;

    /// <summary>The columns that could hold the field and hold no other yet, the surest first.</summary>
    public IEnumerable<Column> All(Field field) => Open(field).OrderBy(claim => claim.Distance).Select(claim => claim.Column);

    /// <summary>The columns that fit the field best. More than one means that the file is ambiguous.</summary>
    public List<Column> Best(Field field, Func<Column, bool>? among = null)
    {
        var open = Open(field).Where(claim => among?.Invoke(claim.Column) ?? true).ToList();
        if (open.Exists(claim => claim.Column.Values.Count > 0))
        {
            open.RemoveAll(claim => claim.Column.Values is { Count: 0, HasErrors: false });
        }

        if (open.Exists(claim => !claim.Column.Values.IsAllZero))
        {
            open.RemoveAll(claim => claim.Distance >= Claim.Loose && claim.Column.Values.IsAllZero);
        }

        return [.. open.GroupBy(claim => claim.Distance).MinBy(group => group.Key)?.Select(claim => claim.Column) ?? []];
    }

    /// <summary>With one more guess, unless the user's word rules it out.</summary>
    public Claims With(Field field, Column column, int distance) => asked.ContainsKey(field) || (IsExplicit && distance >= Claim.Loose)
        ? this
        : this with { Candidates = [.. Candidates, new Candidate(field, column, distance)] };

    /// <summary>Without some guesses. What the user named stays.</summary>
    public Claims Without(Field field, Func<Column, bool> isWrong) => asked.ContainsKey(field)
        ? this
        : this with { Candidates = Array.FindAll(Candidates, claim => claim.Field != field || !isWrong(Table[claim.Column.Index])) };

    // A variant may take several columns, as in Size+Colour.
    private static List<Column> Named(FoundTable table, Field field, string header)
    {
        var whole = table.Called(header);
        if (whole.Count > 0 || field != Field.Variant)
        {
            return whole;
        }

        var parts = header.Split('+', StringSplitOptions.TrimEntries).Select(table.Called).ToList();
        return parts.TrueForAll(part => part.Count > 0) ? [.. parts.SelectMany(part => part)] : [];
    }

    // A known header keeps its field while any value fits, so that a few bad cells are reported and not passed over.
    private static bool Fits(Column column, Claim claim)
    {
        var values = column.Values;
        if (claim.Field == Field.Time)
        {
            return claim.IsLoose
                ? values.IsDates || values.IsNumberedDates
                : values.IsTimes || values.IsClocks || claim.Distance < Claim.Vague;
        }

        if (claim.Field.IsNumber)
        {
            var isAid = claim.Field == Field.UnitsPerCase || claim.Field == Field.UnitsPerLayer || claim.Field == Field.Layers;
            var isOwnName = claim.Distance == 0;
            var needsNumbers = claim.IsLoose || isAid;
            var couldBeNumbers = values.NumberShare > 0 || values.Count == 0 || isOwnName;
            return !values.HasCurrency && (needsNumbers ? values.IsNumbers : couldBeNumbers);
        }

        if (claim.Field == Field.Unit)
        {
            return !values.IsNumbers;
        }

        var isPlace = claim.Field == Field.From || claim.Field == Field.To;
        var isLabels = values.IsText || (isPlace && column.Heading.Mentions("code"));
        return !(values.IsDates && (claim.IsLoose || isPlace)) && (!claim.IsLoose || isLabels);
    }

    private IEnumerable<Candidate> Open(Field field) => Candidates
        .Where(claim => claim.Field == field)
        .Select(claim => claim with { Column = Table[claim.Column.Index] })
        .Where(claim => claim.Column.Field is null || claim.Column.Field == field || asked.ContainsKey(field));

    private sealed record Candidate(Field Field, Column Column, int Distance);
}
