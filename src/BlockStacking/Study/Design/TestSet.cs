using BlockStacking.Simulation;

namespace BlockStacking.Study;

/// <summary>One test problem: some of a set's SKUs, by their places in it, and the warehouse that they share.</summary>
internal sealed record TestProblem(Warehouse Warehouse, IReadOnlyList<int> Members);

/// <summary>SKUs and the problems drawn from them. Each SKU is simulated once, however many problems hold it.</summary>
internal sealed record TestSet(string Name, IReadOnlyList<Sku> Skus, IReadOnlyList<TestProblem> Problems, bool Simulated = true)
{
    public const string Fitted = "fitted";
    public const string AsWritten = "as_written";

    private static readonly Warehouse Shared = new(aisle: 3, clearHeight: 25);

    public static IReadOnlyList<int> ProblemSizes { get; } = [10, 50, 100];

    public static string NameOf(Regime regime) => regime.ToString().ToLowerInvariant();

    public static string NameOf(int band) => FormattableString.Invariant($"band_{band}");

    public static IReadOnlyList<TestSet> All(StudySettings settings) =>
    [
        .. Enum.GetValues<Regime>().Select(regime => Accuracy(regime, settings)),
        .. Enumerable.Range(1, StudyDesign.Bands).Select(band => OneByOne(NameOf(band), StudyDesign.Band(band, settings))),
        Mixed(Fitted, settings.Readings.ProductionLimit, settings),
        Mixed(AsWritten, StudyDesign.Table3ProductionLimit, settings) with { Simulated = settings.SimulateAsWritten },
    ];

    public double Movements(StudySettings settings) =>
        Simulated ? settings.Replications * Skus.Sum(sku => SimulationSettings.Movements(sku, settings.Hours)) : 0;

    // A SKU alone has no ceiling above its own stack, as in the single-SKU models.
    private static TestSet OneByOne(string name, IReadOnlyList<StudySku> drawn) => new(
        name,
        [.. drawn.Select(one => one.Sku)],
        [.. drawn.Select((one, place) => new TestProblem(new Warehouse(one.Aisle), [place]))]);

    private static TestSet Accuracy(Regime regime, StudySettings settings)
    {
        var alone = OneByOne(NameOf(regime), StudyDesign.Repository(regime, settings));
        var together = Together(alone.Name, settings, (random, size) => Choose(random, size, alone.Skus.Count));
        return alone with { Problems = [.. alone.Problems, .. together] };
    }

    // Both readings of Table 4 share their random numbers, so that only the limit on P sets them apart.
    private static TestSet Mixed(string name, double productionLimit, StudySettings settings)
    {
        var low = StudyDesign.WithRatio("low ratio", 0.05, 0.30, productionLimit, settings);
        var high = StudyDesign.WithRatio("high ratio", 0.70, 0.95, productionLimit, settings);
        var problems = Together("table 4", settings, (random, size) =>
            [.. Choose(random, size * 7 / 10, low.Count), .. Choose(random, size * 3 / 10, high.Count).Select(place => low.Count + place)]);
        return new TestSet(name, [.. low.Concat(high).Select(one => one.Sku)], problems);
    }

    private static TestProblem[] Together(string name, StudySettings settings, Func<RandomStream, int, int[]> choose) =>
    [
        .. from size in ProblemSizes
           from number in Enumerable.Range(0, settings.Problems)
           let random = new RandomStream(settings.Seed, FormattableString.Invariant($"{name}, {size} SKUs"), number)
           select new TestProblem(Shared, choose(random, size)),
    ];

    /// <summary>Places chosen without replacement, by the first steps of a shuffle.</summary>
    private static int[] Choose(RandomStream random, int count, int among)
    {
        var places = Enumerable.Range(0, among).ToArray();
        for (var i = 0; i < count; i++)
        {
            var other = random.NextWhole(i, among - 1);
            (places[i], places[other]) = (places[other], places[i]);
        }

        return places[..count];
    }
}
