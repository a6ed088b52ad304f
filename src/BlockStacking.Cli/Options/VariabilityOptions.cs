using System.CommandLine;
using BlockStacking.Planning;

namespace BlockStacking.Cli.Options;

/// <summary>The flags that say how a table's batches and gaps vary, whether demand has a season, and what a stock-out does.</summary>
internal sealed class VariabilityOptions
{
    private const string Triangular = "triangular";

    private readonly Part demand = new(
        "demand",
        "How far the gaps between demands vary. [simulated: 0.5]",
        "Of the gaps between demands: triangular (with its spread), constant, exponential (Poisson demand), gamma:CV, lognormal:CV, "
        + "or sample:2,3,7.5. CV is the standard deviation over the mean. [default: triangular]");

    private readonly Part production = new(
        "production", "How far production times vary. [simulated: 0.3]", "The same, of production times.");
    private readonly Part batch = new("batch", "How far batch sizes vary: 0.3 is ±30%. [simulated: 0.3]", "The same, of batch sizes.");
    private readonly Option<SeasonShape?> season = Flag.Of(
        "--season", "A season of demand: a smooth swing (0.4 is ±40%), or the demand in equal steps, such as twelve months.",
            "SWING|1,1,3,2", ParseSeason);

    private readonly Option<TimeLength?> seasonLength =
        Flag.Of("--season-length", "The time after which the season repeats (1w, 1y). [default: 1y]", "T", TimeLength.Parse);

    private readonly Option<bool> lostSales =
        Flag.Switch("--lost-sales", "With --policy: a demand that finds no stock is lost instead of backordered.");

    public void AddTo(Command command)
    {
        command.AddAll(batch.Spread, demand.Spread, production.Spread);
        command.AddAll(demand.Shape, production.Shape, batch.Shape, season, seasonLength, lostSales);
    }

    /// <summary>The variability, with <paramref name="defaults"/> for each spread that was not given.</summary>
    public Variability Value(ParseResult parsed, Inventory inventory, Variability defaults)
    {
        var triangular = new Variability(
            parsed.GetValue(batch.Spread) ?? defaults.BatchSpread,
            parsed.GetValue(demand.Spread) ?? defaults.DemandSpread,
            parsed.GetValue(production.Spread) ?? defaults.ProductionSpread);
        return new Variability
        {
            Batch = batch.Given(parsed) ?? triangular.Batch,
            Demand = demand.Given(parsed) ?? triangular.Demand,
            Production = production.Given(parsed) ?? triangular.Production,
            Season = SeasonOf(parsed, inventory),
        };
    }

    /// <summary>The flags given that make gaps triangular, which only the methods with random gaps use.</summary>
    public IEnumerable<string> GivenTriangular(ParseResult parsed) =>
        new[] { demand, production }.SelectMany(part => part.GivenTriangular(parsed));

    /// <summary>The inventory, with its policies losing sales if that was asked for.</summary>
    public Inventory WithStockOuts(ParseResult parsed, Inventory inventory)
    {
        if (!parsed.GetValue(lostSales))
        {
            return inventory;
        }

        return inventory.Skus?.Any(sku => sku.Policy is not null) == true
            ? inventory.WithSkus(LosingSales)
            : throw new InvalidInputException(
                "--lost-sales is for SKUs that have a reorder point.", "Add --policy reorder-point, or leave it out.");
    }

    private static Sku LosingSales(Sku sku)
    {
        try
        {
            return sku.Policy is { } policy ? sku with { Policy = policy with { LostSales = true } } : sku;
        }
        catch (InvalidInputException invalid)
        {
            throw new InvalidInputException([.. invalid.Problems.Select(problem => problem with { Sku = sku.Name })]);
        }
    }

    private static SeasonShape ParseSeason(string text) => NumberList.Parse(text) switch
    {
        // 0,4 is more likely a decimal comma than a year whose first half has no demand.
        [0, _] when !text.Contains('.', StringComparison.Ordinal) => throw new InvalidInputException(
            $"'{text}' could be one number or two.", "Write a swing with a decimal point (0.4), or two steps as 0.0,4.0."),
        [var swing] => new(Season.Wave(period: 1, swing).Factors),
        var steps => new(new Season(period: 1, steps).Factors),
    };

    private Season? SeasonOf(ParseResult parsed, Inventory inventory)
    {
        var given = parsed.GetValue(seasonLength);
        if (parsed.GetValue(season) is not { } shape)
        {
            return given is null ? null : throw new InvalidInputException("--season-length has no season to go with.", "Add --season.");
        }

        // A history makes no use of a season, and is warned of that.
        var length = given ?? new TimeLength(1, TimeUnit.Year);
        var period = inventory.History is null ? length.In(inventory.TimeUnit) : length.Value;
        return new Season(
            period ?? throw new InvalidInputException(
                $"The season is in {length.Unit?.Word()}s, but nothing says what the rates are per.",
                "Give --demand-per, or --season-length as a bare number in the rates' unit."),
            shape.Factors);
    }

    private readonly record struct SeasonShape(IReadOnlyList<double> Factors);

    /// <summary>A distribution by name. It is null for plain "triangular", whose spread comes from elsewhere.</summary>
    private readonly record struct Named(Distribution? Distribution);

    /// <summary>The two flags of one random quantity.</summary>
    private sealed class Part(string name, string spreadHelp, string shapeHelp)
    {
        public Option<double?> Spread { get; } = Flag.Number($"--{name}-spread", spreadHelp, "S");

        public Option<Named?> Shape { get; } = Flag.Of<Named>($"--{name}-distribution", shapeHelp, "D", text =>
            new(text.Trim().Equals(Triangular, StringComparison.OrdinalIgnoreCase) ? null : Distribution.Parse(text)));

        public Distribution? Given(ParseResult parsed)
        {
            var named = parsed.GetValue(Shape)?.Distribution;
            return named is null || parsed.GetValue(Spread) is null
                ? named
                : throw new InvalidInputException(
                    $"{Spread.Name} is for the triangular distribution, but {Shape.Name} is {named}.", "Leave one of them out.");
        }

        public IEnumerable<string> GivenTriangular(ParseResult parsed)
        {
            if (parsed.GetValue(Spread) is not null)
            {
                yield return Spread.Name;
            }

            if (parsed.GetValue(Shape) is { Distribution: null or { Spread: > 0 } })
            {
                yield return $"{Shape.Name} {Triangular}";
            }
        }
    }
}
