namespace BlockStacking.Files.Reading;

/// <summary>A field that a column could hold.</summary>
/// <param name="Field">The field.</param>
/// <param name="Distance">How far the header is from the field's own name. Less is surer.</param>
internal readonly record struct Claim(Field Field, int Distance)
{
    /// <summary>The distance from which a known header may well mean something else, as "Type" or "Levels" may.</summary>
    public const int Vague = 20;

    /// <summary>The distance from which a header gives a SKU's name, and not its code.</summary>
    public const int Named = 30;

    /// <summary>The distance from which a known header is only a last resort, as "Description" is for the SKU.</summary>
    public const int Unlikely = 40;

    /// <summary>The distance from which a header is no known one, and only mentions the field.</summary>
    public const int Loose = 100;

    public bool IsLoose => Distance >= Loose;
}

/// <summary>What a header says by itself, before the column's values are looked at.</summary>
/// <param name="Claims">The fields that it could name.</param>
/// <param name="Aside">What its numbers are if they are no stock, such as "money"; else null.</param>
internal sealed record HeaderMeaning(IReadOnlyList<Claim> Claims, string? Aside = null)
{
    public const string Money = "money";

    /// <summary>How far a header such as "No." is from the SKU: after its name, and before its description.</summary>
    public const int BareCode = (3 * Tier) + 8;

    private const string NoStock = "neither stock on hand nor a movement";
    private const int Tier = 10;

    public bool IsKnown => Claims.Count > 0 || Aside is not null;

    public bool IsSure => Claims.Any(claim => !claim.IsLoose);

    public bool Names(Field field) => Claims.Any(claim => claim.Field == field);

    public static HeaderMeaning Of(Heading heading)
    {
        if (Exact(heading, stripped: 0) is { Count: > 0 } whole)
        {
            return new HeaderMeaning(whole, Vocabulary.Cue("total money").Has(heading.Keys[0]) ? Money : null);
        }

        if (heading.Mentions("money") || heading.Text.Any(IsMoneySign))
        {
            return new HeaderMeaning([], Money);
        }

        if (PackSize(heading) is { } pack)
        {
            return new HeaderMeaning([new Claim(pack, 3 * Tier)]);
        }

        if (heading.Measure.PerUnit?.Kind == UnitKind.Pallet && heading.LengthUnit is null && !heading.Mentions("stack")
            && !heading.Words.Contains("height"))
        {
            return new HeaderMeaning([]);
        }

        var claims = Enumerable.Range(1, heading.Keys.Count - 1)
            .Select(stripped => Exact(heading, stripped))
            .FirstOrDefault(found => found.Count > 0)
            ?? OfLines(heading)
            ?? OfCompound(heading);
        var meaning = claims.Count > 0 ? new HeaderMeaning(claims) : OfCues(heading);
        if (!meaning.Names(Field.Stock))
        {
            return meaning;
        }

        // Without their units, "Stock (days)" and "Min stock level" look like stock on hand.
        if (heading.Measure.IsSpan || heading.Mentions("cover"))
        {
            return new HeaderMeaning([], "days of cover");
        }

        return heading.Words.Contains("min") ? new HeaderMeaning([], NoStock) : meaning;
    }

    private static bool IsMoneySign(char letter) =>
        letter == '%' || char.GetUnicodeCategory(letter) == System.Globalization.UnicodeCategory.CurrencySymbol;

    private static List<Claim> Exact(Heading heading, int stripped)
    {
        var key = heading.Keys[stripped];
        var claims = new List<Claim>();

        // One letter is a symbol only on its own: "h" is a height, but "P/h" is not.
        foreach (var field in key.Length > 1 || stripped < 2 ? Field.Every : [])
        {
            // "Pallet ID" and "Month name" are no SKU, though without their units they look like one.
            var isLabelOfUnit = stripped >= 2 && !field.IsNumber && field != Field.Time;
            if (field.Tier(key) is { } tier && !isLabelOfUnit && !field.IsOnRequest)
            {
                claims.Add(new Claim(field, (Tier * tier) + Math.Min(stripped, 1)));
            }
        }

        return claims;
    }

    // Under "Inwards", a column called "Quantity" is no plain quantity; so a line counts alone only if the other adds no meaning.
    private static List<Claim>? OfLines(Heading heading)
    {
        string[] telling = ["in", "out", "opening", "closing", "stock", "other amount"];
        foreach (var line in heading.Lines)
        {
            var others = heading.Lines.Where(other => other != line).Select(other => new Heading(other)).ToList();
            var meaning = new Heading(line).Meaning;
            var isVague = meaning.Names(Field.Quantity) || meaning.Names(Field.Amount);
            var isQualified = isVague
                ? others.Any(other => other.Meaning.IsSure || telling.Any(other.Mentions))
                : meaning.Names(Field.Stock) && others.Any(other => other.Mentions("not on hand"));

            // "Quantity" under "Warehouse" is a figure, and no warehouse.
            var isLabel = !meaning.Claims.Any(claim => claim.Field.IsNumber);
            var isOverFigures = isLabel && others.Any(other => other.Meaning.Names(Field.Quantity));
            if (meaning.IsSure && !isQualified && !isOverFigures)
            {
                return [.. meaning.Claims.Select(claim => claim with { Distance = claim.Distance + 1 })];
            }
        }

        return null;
    }

    /// <summary>A noun with a word for its code or name, as in "Material ID" or "Warehouse name".</summary>
    private static List<Claim> OfCompound(Heading heading)
    {
        var isCode = heading.Name.Any(Vocabulary.Cue("code").Has);
        var isName = heading.Name.Any(Vocabulary.Cue("name").Has);
        var nouns = heading.Name.Where(word => !Vocabulary.Cue("code").Has(word) && !Vocabulary.Cue("name").Has(word)).ToList();
        var isDocument = heading.Mentions("document");
        if (nouns.Count == 0 && isCode && !isDocument)
        {
            return [new Claim(Field.Sku, BareCode)];
        }

        if (nouns.Count > 0 && nouns.All(Vocabulary.Cue("sku").Has) && !isDocument)
        {
            return [new Claim(Field.Sku, isName ? (3 * Tier) + 5 : (2 * Tier) + 5)];
        }

        // "Warehouse SKU" is a code of products, and "Pallets per SKU" is not.
        var isAmount = heading.Measure is not { Unit: null, PerWord: null } || heading.Mentions("quantity") || heading.Mentions("stock");
        if (nouns is [_, "sku"] && !isAmount)
        {
            return [new Claim(Field.Sku, (3 * Tier) + 3)];
        }

        Field[] labels = [Field.Site, Field.Location, Field.From, Field.To, Field.Lot, Field.Unit, Field.Status, Field.Direction];
        var noun = string.Concat(nouns);
        return isCode || isName ? [.. labels.Where(field => field.Tier(noun) is not null).Select(field => new Claim(field, 4 * Tier))] : [];
    }

    private static Field? PackSize(Heading heading)
    {
        if (heading.Measure.Period is not null || Vocabulary.Cue("size").IsIn(heading.Name) && heading.Measure.Unit is null)
        {
            return null;
        }

        if (heading.Measure.PerWord is { } word && Vocabulary.Cue("layer").Has(word))
        {
            return Field.UnitsPerLayer;
        }

        return heading.Measure.PerUnit?.Kind switch
        {
            UnitKind.Pallet when heading.Measure.Unit is not null || heading.Mentions("quantity") => Field.UnitsPerPallet,
            UnitKind.Case when heading.Measure.Unit?.Kind is null or UnitKind.Piece or UnitKind.Any => Field.UnitsPerCase,
            _ => null,
        };
    }

    private static HeaderMeaning OfCues(Heading heading)
    {
        var fields = new List<Field>();
        void Add(Field field, bool applies)
        {
            if (applies)
            {
                fields.Add(field);
            }
        }

        // "Item, catalogue no., maker" is one column of all three.
        var startsWithSku = heading.Words is [var first, ..] && Field.Sku.Tier(first) <= 2;
        Add(Field.Sku, startsWithSku && heading.Text.Contains(',') && !heading.Mentions("type"));
        Add(Field.Time, heading.Mentions("date") && !heading.Mentions("other date"));
        Add(Field.Direction, heading.Mentions("type"));
        var namesPlace = heading.Words.Any(word => Field.Site.Tier(word) is not null || Field.Location.Tier(word) is not null);
        Add(Field.From, namesPlace && heading.Mentions("from"));
        Add(Field.To, namesPlace && heading.Mentions("to"));
        Add(Field.Site, heading.Mentions("site") && !heading.Mentions("location"));
        Add(Field.Location, heading.Mentions("location"));
        var aside = AsideOf(heading);
        if (aside is null)
        {
            fields.AddRange(Amounts(heading));
        }

        // Of the columns that mention stock, the closing one is the likeliest to be it.
        var distance = heading.Mentions("closing") ? Claim.Loose : Claim.Loose + 1;
        return new HeaderMeaning([.. fields.Select(field => new Claim(field, distance))], aside);
    }

    private static string? AsideOf(Heading heading)
    {
        var isAmount = heading.Mentions("quantity") || heading.Measure.Unit is not null;
        var isRate = heading.Mentions("demand") || heading.Mentions("production");

        // "Month end stock" and "Sales per week" name their period, which is no reason to set them aside.
        var mayNamePeriod = isAmount || isRate || heading.Mentions("stock") || heading.Measure.PerWord is not null;
        var isOfStock = mayNamePeriod || heading.Mentions("in") || heading.Mentions("out");
        string[] others = [.. heading.Words.Where(word => !mayNamePeriod || !Period.IsWord(word) || word == "min")];
        var numbersUnits = heading.Name is [.., var unit, var last] && Unit.IsWord(unit) && Vocabulary.Cue("code").Has(last);
        return heading switch
        {
            _ when heading.Mentions("safety") => null,
            _ when heading.Mentions("code") && (!isAmount || (numbersUnits && !heading.Mentions("quantity"))) => "a code or number",
            _ when heading.Mentions("size") && !isRate && !heading.Mentions("batch") => "a size or weight",
            _ when heading.Mentions("variant") && !isOfStock && !heading.Mentions("batch") => "a size or kind",
            _ when heading.Mentions("total money") && !isOfStock => Money,
            _ when heading.Words.Contains("amount") && !isAmount => Money,
            _ when heading.Mentions("batch") => null,
            _ when heading.Mentions("not on hand") && !isRate => NoStock,
            _ when Vocabulary.Cue("other amount").IsIn(others) || heading.Mentions("cover") => NoStock,
            _ => null,
        };
    }

    private static List<Field> Amounts(Heading heading)
    {
        (string Cue, Field Field)[] exclusive =
            [("safety", Field.SafetyStock), ("opening", Field.OpeningStock), ("batch", Field.Batch), ("closing", Field.Stock)];
        (string Cue, Field Field)[] shared =
            [("production", Field.ProductionRate), ("demand", Field.DemandRate), ("in", Field.QuantityIn), ("out", Field.QuantityOut)];
        if (exclusive.FirstOrDefault(pair => heading.Mentions(pair.Cue)).Field is { } only)
        {
            return [only];
        }

        if (heading.Mentions("loss") || heading.Mentions("adjustment") || heading.Mentions("reversal"))
        {
            return [];
        }

        var flows = shared.Where(pair => heading.Mentions(pair.Cue)).Select(pair => pair.Field).ToList();
        return heading switch
        {
            _ when flows.Count > 0 => flows,
            _ when heading.Mentions("stock") => [Field.Stock],
            _ when heading.Mentions("quantity") => [Field.Quantity],
            _ when heading.Measure.Unit is not null && heading.Measure.PerWord is null => [Field.Amount],
            _ => [],
        };
    }
}
