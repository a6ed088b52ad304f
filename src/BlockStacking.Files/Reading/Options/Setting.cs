using System.Globalization;
using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>One option of a choice. This is the one place that knows which property of <see cref="ReadOptions"/> a flag sets.</summary>
/// <param name="Flag">Its name on a command line.</param>
/// <param name="Value">Null for a switch.</param>
internal sealed record Setting(string Flag, string? Value)
{
    private static readonly Dictionary<string, Option> Switches = new()
    {
        [Flags.InferOpening] = Switch(options => options.InferOpening, options => options with { InferOpening = true }),
        [Flags.CarryCounts] = Switch(options => options.CarryCounts, options => options with { CarryCounts = true }),
        [Flags.SumCounts] = Switch(options => options.SumCounts, options => options with { SumCounts = true }),
        [Flags.SkipBadRows] = Switch(options => options.SkipBadRows, options => options with { SkipBadRows = true }),
        [Flags.SkipDuplicateRows] = Switch(options => options.SkipDuplicateRows, options => options with { SkipDuplicateRows = true }),
        [Flags.SkipHiddenRows] = Switch(options => options.SkipHiddenRows, options => options with { SkipHiddenRows = true }),
    };

    private static readonly Dictionary<string, Option> WithValues = new()
    {
        [Flags.Kind] = One(options => options.Kind, (options, text) => options with { Kind = Named<InventoryKind>(text) }),
        [Flags.Trust] = One(options => options.Trust, (options, text) => options with { Trust = Named<LedgerTrust>(text) }),
        [Flags.DateOrder] = One(options => options.DateOrder, (options, text) => options with { DateOrder = Named<DateOrder>(text) }),
        [Flags.DecimalMark] =
            One(options => options.DecimalMark, (options, text) => options with { DecimalMark = Named<DecimalMark>(text) }),
        [Flags.DemandPer] = One(options => options.DemandPer, (options, text) => options with { DemandPer = Named<TimeUnit>(text) }),
        [Flags.ProductionPer] =
            One(options => options.ProductionPer, (options, text) => options with { ProductionPer = Named<TimeUnit>(text) }),
        [Flags.UnitsPerPallet] =
            One(options => options.UnitsPerPallet, (options, text) => options with { UnitsPerPallet = Number<double>(text) }),
        [Flags.StackHeight] = One(options => options.StackHeight, (options, text) => options with { StackHeight = Number<int>(text) }),
        [Flags.PalletHeight] = One(options => options.PalletHeight, (options, text) => options with { PalletHeight = Length.Parse(text) }),
        [Flags.SkuDetails] = One(options => options.SkuDetails, (options, text) => options with { SkuDetails = text }),
        [Flags.Sheet] = Many(options => options.Sheets, (options, all) => options with { Sheets = all }),
        [Flags.Where] = Many(options => options.Where, (options, all) => options with { Where = all }),
        [Flags.Store] = Many(options => options.Store, (options, all) => options with { Store = all }),
        [Flags.Inbound] = Word(options => options.Inbound, (options, all) => options with { Inbound = all }),
        [Flags.Outbound] = Word(options => options.Outbound, (options, all) => options with { Outbound = all }),
        [Flags.Neutral] = Word(options => options.Neutral, (options, all) => options with { Neutral = all }),
        [Flags.Stocktake] = Word(options => options.Stocktake, (options, all) => options with { Stocktake = all }),
        [Flags.Column] = new(WithColumn, AgreesOnColumn),
    };

    public IEnumerable<string> Arguments => Value is null ? [Flag] : [Flag, Value];

    private Option Target => (Value is null ? Switches : WithValues)[Flag];

    public static IEnumerable<Setting> Parse(IReadOnlyList<string> arguments)
    {
        for (var place = 0; place < arguments.Count; place++)
        {
            var flag = arguments[place];
            var hasValue = WithValues.ContainsKey(flag) && place + 1 < arguments.Count;
            yield return hasValue || Switches.ContainsKey(flag)
                ? new Setting(flag, hasValue ? arguments[++place] : null)
                : throw new InvalidInputException($"'{flag}' is no option of a reading.", "Apply a choice as the inspection gave it.");
        }
    }

    public ReadOptions ApplyTo(ReadOptions options) => Target.Apply(options, Value ?? "");

    /// <summary>True if the options say this already, false if they say otherwise, and null if they leave it open.</summary>
    public bool? AgreesWith(ReadOptions options) => Target.Agrees(options, Value ?? "");

    private static Option Switch(Func<ReadOptions, bool> get, Func<ReadOptions, ReadOptions> set) =>
        new((options, _) => set(options), (options, _) => get(options) ? true : null);

    private static Option One(Func<ReadOptions, object?> get, Func<ReadOptions, string, ReadOptions> set) =>
        new(set, (options, text) => get(options)?.Equals(get(set(options, text))));

    private static Option Many(Func<ReadOptions, IReadOnlyList<string>> get, Func<ReadOptions, string[], ReadOptions> set) =>
        new((options, text) => set(options, [.. get(options).Union([text])]), (options, text) => get(options).Contains(text) ? true : null);

    // A word has one meaning, so a new one takes it out of the other lists.
    private static Option Word(Func<ReadOptions, IReadOnlyList<string>> get, Func<ReadOptions, string[], ReadOptions> set)
    {
        static ReadOptions Without(ReadOptions options, string word) => options with
        {
            Inbound = [.. options.Inbound.Except([word])],
            Outbound = [.. options.Outbound.Except([word])],
            Neutral = [.. options.Neutral.Except([word])],
            Stocktake = [.. options.Stocktake.Except([word])],
        };
        static bool IsGiven(ReadOptions options, string word) =>
            options.Inbound.Concat(options.Outbound).Concat(options.Neutral).Concat(options.Stocktake).Contains(word);

        return new Option(
            (options, word) => set(Without(options, word), [.. get(options).Union([word])]),
            (options, word) => IsGiven(options, word) ? get(options).Contains(word) : null);
    }

    private static (string Field, string Header) Pair(string text) => text.Split('=', 2) is [var field, var header]
        ? (field, header)
        : throw new InvalidInputException($"'{text}' has no equals sign.", "Write FIELD=HEADER.");

    // A column that is given a new field loses its old one.
    private static ReadOptions WithColumn(ReadOptions options, string text)
    {
        var (field, header) = Pair(text);
        var others = options.Columns.Where(pair => Words.Key(pair.Key) != Words.Key(field) && (header.Length == 0 || pair.Value != header));
        return options with { Columns = new Dictionary<string, string>(others) { [field] = header } };
    }

    // A field may be taken back, and a variant may gain columns.
    private static bool? AgreesOnColumn(ReadOptions options, string text)
    {
        var (field, header) = Pair(text);
        var given = options.Columns.FirstOrDefault(pair => Words.Key(pair.Key) == Words.Key(field)).Value;
        if (given == header)
        {
            return true;
        }

        var isOpen = header.Length == 0 || field == Field.Variant.Name || (given is null && !options.Columns.Values.Contains(header));
        return isOpen ? null : false;
    }

    private static T Named<T>(string text)
        where T : struct, Enum =>
        Enum.TryParse<T>(text, ignoreCase: true, out var value)
            ? value
            : throw new InvalidInputException($"'{text}' is not a choice.", $"Give one of {string.Join(", ", Enum.GetNames<T>())}.");

    private static T Number<T>(string text)
        where T : System.Numerics.INumber<T> =>
        T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw new InvalidInputException($"'{text}' is not a number that fits.", "Give digits, with a decimal point if need be.");

    private sealed record Option(Func<ReadOptions, string, ReadOptions> Apply, Func<ReadOptions, string, bool?> Agrees);
}
