using System.CommandLine;
using System.Globalization;
using BlockStacking.Planning;
using BlockStacking.Simulation;

namespace BlockStacking.Cli.Options;

/// <summary>The flags for variability and random numbers, which <c>plan</c> and <c>layout</c> share.</summary>
internal sealed class SimulationOptions(int defaultReplications = 40, string defaultHorizon = "100 cycles of the slowest SKU")
{
    private readonly VariabilityOptions variability = new();
    private readonly Option<int?> replications = Flag.Whole("--replications", $"Independent runs. [default: {defaultReplications}]");
    private readonly Option<TimeLength?> horizon = Flag.Of(
        "--horizon", $"A run's length, in the rates' unit or its own (90d, 52w, 2y). [default: {defaultHorizon}]", "T", TimeLength.Parse);

    private readonly Option<double?> warmUp =
        Flag.Number("--warm-up", "The share of a run that is not measured. [default: 0.1]", "SHARE");
    private readonly Option<long?> seed = SeedFlag();
    private readonly Option<int?> threads = ThreadsFlag();

    public static Option<long?> SeedFlag() =>
        Flag.Of("--seed", $"Selects the random numbers. [default: {new SimulationSettings().Seed}]", "N", ParseSeed);

    public static Option<int?> ThreadsFlag() =>
        Flag.Whole("--threads", "The most threads to use; results do not depend on it. [default: all cores]");

    public static Option<TimeLength?> BatchGapFlag() => Flag.Of(
        "--batch-gap", "Where a history names no batches, arrivals this close are one batch (2h, 1d). [default: 0]", "T", TimeLength.Parse);

    /// <summary>The value of <see cref="BatchGapFlag"/> in the inventory's unit of time; 0 if it was not given.</summary>
    public static double BatchGap(TimeLength? given, Inventory inventory) =>
        given.GetValueOrDefault().In(inventory.TimeUnit) ?? throw new InvalidInputException(
            "--batch-gap has a unit, but the file's times have none.", "Give a bare number, in the file's unit.");

    public void AddTo(Command command)
    {
        variability.AddTo(command);
        command.AddAll(replications, horizon, warmUp, seed, threads);
    }

    /// <inheritdoc cref="VariabilityOptions.WithStockOuts"/>
    public Inventory WithStockOuts(ParseResult parsed, Inventory inventory) => variability.WithStockOuts(parsed, inventory);

    /// <summary>The settings, with <paramref name="defaults"/> for each spread that was not given.</summary>
    public SimulationSettings Settings(ParseResult parsed, Inventory inventory, Variability defaults)
    {
        var standard = new SimulationSettings();
        return new SimulationSettings
        {
            Variability = variability.Value(parsed, inventory, defaults),
            Replications = parsed.GetValue(replications) ?? defaultReplications,
            Horizon = parsed.GetValue(horizon) is { } given ? Horizon(given, inventory) : null,
            WarmUp = parsed.GetValue(warmUp) ?? standard.WarmUp,
            Seed = parsed.GetValue(seed) ?? standard.Seed,
            Threads = parsed.GetValue(threads),
        };
    }

    /// <summary>The flags given that mean nothing unless something is simulated.</summary>
    public IReadOnlyList<string> GivenForRunsOnly(ParseResult parsed) => [.. GivenForGaps(parsed), .. GivenForReplications(parsed)];

    /// <summary>The flags given that give the gaps between movements a triangular spread.</summary>
    public IReadOnlyList<string> GivenForGaps(ParseResult parsed) => [.. variability.GivenTriangular(parsed)];

    /// <summary>The flags given that say how runs are repeated and measured.</summary>
    public IReadOnlyList<string> GivenForReplications(ParseResult parsed) => Given(parsed, replications, warmUp);

    private static List<string> Given(ParseResult parsed, params Option[] flags) =>
        [.. flags.Where(flag => parsed.GetResult(flag) is not null).Select(flag => flag.Name)];

    private static double Horizon(TimeLength given, Inventory inventory)
    {
        if (given.In(inventory.TimeUnit) is { } length)
        {
            return length;
        }

        // A history has a length of its own, and makes no use of a horizon.
        return inventory.History is not null
            ? given.Value
            : throw new InvalidInputException(
                $"--horizon is in {given.Unit?.Word()}s, but nothing says what the rates are per.",
                "Give --demand-per, or a bare number in the rates' unit.");
    }

    private static long ParseSeed(string text) =>
        long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number)
        ? number
        : throw new InvalidInputException($"'{text}' is not a whole number of up to 18 digits.", "Give digits only, such as 7.");
}
