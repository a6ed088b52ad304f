using BlockStacking.Simulation;
using static System.FormattableString;

namespace BlockStacking.Study;

/// <summary>SKUs and the problems drawn from them. Each SKU is simulated once, however many problems hold it.</summary>
internal sealed record TestSet(string Name, StudyParts Part, IReadOnlyList<Sku> Skus, IReadOnlyList<TestProblem> Problems)
{
    public const string Fitted = "fitted";
    public const string AsWritten = "as_written";

    private static readonly Warehouse Shared = new(aisle: 3, clearHeight: 25);
    private static readonly int[] ProblemSizes = [10, 50, 100];

    public static string NameOf(Regime regime) => regime.ToString().ToLowerInvariant();

    public static string NameOf(int band) => Invariant($"band_{band}");

    /// <summary>The sets of the experiments that the settings ask for.</summary>
    public static IReadOnlyList<TestSet> All(StudySettings settings)
    {
        TestSet[] all =
        [
            .. Enum.GetValues<Regime>().Select(regime => Accuracy(regime, settings)),
            .. Enumerable.Range(1, StudyDesign.Bands).Select(band => Band(band, settings)),
            Mixed(Fitted, StudyParts.FittedTable4, settings.Readings.ProductionLimit, settings),
            Table4AsWritten(settings),
        ];
        return [.. all.Where(set => settings.Parts.HasFlag(set.Part))];
    }

    public static TestSet Table4AsWritten(StudySettings settings) =>
        Mixed(AsWritten, StudyParts.Table4, StudyReadings.Table3ProductionLimit, settings);

    public Baseline BaselineUnder(StudySettings settings)
    {
        if (settings.JudgedByExpected.HasFlag(Part))
        {
            return Baseline.ExpectedMethod;
        }

        return Part == StudyParts.Table4 && !settings.SimulateAsWritten ? Baseline.ClosedForms : Baseline.Simulation;
    }

    public double Movements(StudySettings settings) => BaselineUnder(settings) == Baseline.Simulation
        ? settings.Replications * Skus.Sum(sku => SimulationSettings.Movements(sku, settings.Hours))
        : 0;

    /// <summary>The same problems, without the SKUs that none of them drew. A SKU's name selects its random numbers.</summary>
    public TestSet WithoutUndrawnSkus()
    {
        var drawn = Problems.SelectMany(problem => problem.Members).Distinct().Order().ToList();
        var newPlace = drawn.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        return this with
        {
            Skus = [.. drawn.Select(place => Skus[place])],
            Problems = [.. Problems.Select(problem => problem with { Members = [.. problem.Members.Select(place => newPlace[place])] })],
        };
    }

    // A SKU alone has no ceiling above its own stack, as in the single-SKU models.
    private static TestSet OneByOne(string name, StudyParts part, IReadOnlyList<StudySku> drawn) => new(
        name,
        part,
        [.. drawn.Select(one => one.Sku)],
        [.. drawn.Select((one, place) => new TestProblem(new Warehouse(one.Aisle), [place]))]);

    private static TestSet Band(int band, StudySettings settings) =>
        OneByOne(NameOf(band), StudyParts.Bands, StudyDesign.Band(band, settings));

    private static TestSet Accuracy(Regime regime, StudySettings settings)
    {
        var alone = OneByOne(NameOf(regime), StudyParts.Accuracy, StudyDesign.Repository(regime, settings));
        var together = Together(alone.Name, settings, (random, size) => Choose(random, size, alone.Skus.Count));
        return alone with { Problems = [.. alone.Problems, .. together] };
    }

    // Every calendar and limit on P shares these random numbers, so that nothing else sets their Table 4s apart.
    private static TestSet Mixed(string name, StudyParts part, double productionLimit, StudySettings settings)
    {
        var low = StudyDesign.WithRatio("low ratio", 0.05, 0.30, productionLimit, settings);
        var high = StudyDesign.WithRatio("high ratio", 0.70, 0.95, productionLimit, settings);
        return new TestSet(name, part, [.. low.Concat(high).Select(one => one.Sku)], Together("table 4", settings, SevenLowToThreeHigh));

        int[] SevenLowToThreeHigh(RandomStream random, int size)
        {
            var fromLow = Choose(random, size * 7 / 10, low.Count);
            var fromHigh = Choose(random, size * 3 / 10, high.Count);
            return [.. fromLow, .. fromHigh.Select(place => low.Count + place)];
        }
    }

    private static List<TestProblem> Together(string name, StudySettings settings, Func<RandomStream, int, int[]> choose)
    {
        List<TestProblem> problems = [];
        foreach (var size in ProblemSizes)
        {
            for (var number = 0; number < settings.Problems; number++)
            {
                var random = new RandomStream(settings.Seed, Invariant($"{name}, {size} SKUs"), number);
                problems.Add(new TestProblem(Shared, choose(random, size)));
            }
        }

        return problems;
    }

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
