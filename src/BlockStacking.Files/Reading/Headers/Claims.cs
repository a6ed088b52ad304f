namespace BlockStacking.Files.Reading;

/// <summary>Which columns could hold each field, by their headers and their values, or by the user's word.</summary>
internal sealed class Claims : IClaims
{
    private readonly Dictionary<Field, List<(Column Column, int Distance)>> claims = [];
    private readonly Dictionary<Field, string> asked = [];

    public Claims(FoundTable table, ReadOptions options)
    {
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
        foreach (var (field, header) in asked)
        {
            claims[field] = header.Length == 0 ? [] : [.. Named(table, field, header).Select(column => (column, 0))];
        }

        foreach (var field in options.Policy == ReplenishmentPolicy.ReorderPoint ? Field.OfPolicy.Except(asked.Keys) : [])
        {
            var named = table.Columns.Where(column => column.Heading.TierAs(field) is not null);
            claims[field] = [.. named.Select(column => (column, column.Heading.TierAs(field)!.Value))];
        }

        foreach (var (field, column) in table.Fixed)
        {
            claims[field] = [(column, 0)];
        }

        var taken = claims.Values.SelectMany(list => list).Select(claim => claim.Column).ToHashSet();
        var settled = claims.Keys.ToHashSet();
        foreach (var column in table.Columns.Where(column => !taken.Contains(column)))
        {
            foreach (var claim in column.Heading.Meaning.Claims)
            {
                // "Balance" is a field only beside movements, and is found there among the columns of stock.
                if (!settled.Contains(claim.Field) && claim.Field != Field.Balance && Fits(column, claim))
                {
                    Add(claim.Field, column, claim.Distance);
                }
            }
        }
    }

    /// <summary>
    /// Whether the user gave the kind, the SKUs and the amounts. A column is then read only if it is named or its header is
    /// known.
    /// </summary>
    public bool IsExplicit { get; }

    public IEnumerable<(Field Field, string Header)> NotFound =>
        asked.Where(pair => pair.Value.Length > 0 && !Has(pair.Key)).Select(pair => (pair.Key, pair.Value));

    public bool Has(Field field) => All(field).Any();

    public bool IsSure(Field field) => Open(field).Any(claim => claim.Distance < Claim.Loose);

    public bool WasAsked(Field field) => asked.GetValueOrDefault(field, "").Length > 0 && claims[field].Count > 0;

    public bool WasRefused(Field field) => asked.GetValueOrDefault(field) == "";

    public int Distance(Field field, Column column) =>
        claims.GetValueOrDefault(field, [])
            .Where(claim => claim.Column == column)
            .Select(claim => claim.Distance)
            .DefaultIfEmpty(Claim.Loose).Min();

    public IEnumerable<Column> All(Field field) => Open(field).OrderBy(claim => claim.Distance).Select(claim => claim.Column);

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

    public void Add(Field field, Column column, int distance)
    {
        if (!asked.ContainsKey(field) && !(IsExplicit && distance >= Claim.Loose))
        {
            claims.TryAdd(field, []);
            claims[field].Add((column, distance));
        }
    }

    public void Drop(Field field, Func<Column, bool> isWrong)
    {
        if (!asked.ContainsKey(field))
        {
            claims.GetValueOrDefault(field)?.RemoveAll(claim => isWrong(claim.Column));
        }
    }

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

    private IEnumerable<(Column Column, int Distance)> Open(Field field) =>
        claims.GetValueOrDefault(field, []).Where(
            claim => claim.Column.Field is null || claim.Column.Field == field || asked.ContainsKey(field));
}
