using System.CommandLine;
using BlockStacking.Cli.Terminal;
using BlockStacking.Planning;

namespace BlockStacking.Cli.Options;

/// <summary>The file, the building's measures and their units, which <c>plan</c> and <c>layout</c> share.</summary>
internal sealed class InputOptions
{
    private readonly Option<Length?> aisle = Flag.Length("--aisle", "The aisle's width: in pallets (3), or with a unit (3.6m, 12ft).");
    private readonly Option<Length?> clearHeight =
        Flag.Length("--clear-height", "The usable height, in the pallet heights' unit or its own. [default: the tallest stack]");

    private readonly Option<Length?> loadWidth =
        Flag.Length("--load-width", "The side of a load that faces the aisle, such as 1.0m or 40in.");
    private readonly Option<Length?> loadDepth =
        Flag.Length("--load-depth", "The side that runs along the lane. With both, answers are in m² or ft² too.");
    private readonly Option<Length?> sideGap = Flag.Length("--side-gap", "The clearance between lanes. [default: 0]");
    private readonly Option<Length?> depthGap = Flag.Length("--depth-gap", "The clearance between stacks in a lane. [default: 0]");
    private readonly ReadingOptions reading = new();

    /// <summary>A length that runs along the lanes, in floor positions.</summary>
    public static double Along(Length length, Footprint? footprint, string flag) =>
        footprint?.PalletsAlong(length) ?? Bare(length, flag);

    public void AddTo(Command command)
    {
        aisle.Required = true;
        command.AddAll(aisle, clearHeight, loadWidth, loadDepth, sideGap, depthGap);
        reading.AddTo(command);
    }

    /// <summary>The real size of a floor position, or null if the user works in pallets.</summary>
    public Footprint? Footprint(ParseResult parsed) =>
        (parsed.GetValue(loadWidth), parsed.GetValue(loadDepth), parsed.GetValue(sideGap), parsed.GetValue(depthGap)) switch
        {
            (null, null, null, null) => null,
            ({ } width, { } depth, var beside, var behind) => new Footprint(width, depth, beside ?? default, behind ?? default),
            _ => throw new InvalidInputException(
                "The load's size is incomplete.", "Give both --load-width and --load-depth, such as 1.0m and 1.2m."),
        };

    /// <summary>The aisle in pallets, and the clear height in its own unit, to which the reader converts the pallet heights.</summary>
    public Warehouse Warehouse(ParseResult parsed) =>
        new(Along(parsed.GetValue(aisle) ?? default, Footprint(parsed), "--aisle"), ClearHeight(parsed)?.Value);

    /// <summary>Refuses outputs that would overwrite an input or each other. Paths that are null were not asked for.</summary>
    public void CheckOutputs(ParseResult parsed, params string?[] paths) =>
        reading.CheckOutputs(parsed, paths);

    /// <summary>Checks the options, reads the files, and tells the user what the reader did.</summary>
    /// <exception cref="UnreadInputException">The files have problems, or leave questions open.</exception>
    public Input Read(ParseResult parsed, TextWriter error, CancellationToken cancellation)
    {
        var footprint = Footprint(parsed);
        var warehouse = Warehouse(parsed);
        var inspection = reading.Inspect(parsed, ClearHeight(parsed), error, cancellation);
        var inventory = inspection.Inventory ?? throw new UnreadInputException(inspection);
        foreach (var note in inventory.Notes)
        {
            error.WriteLine($"note: {TerminalText.Plain(note)}");
        }

        var saving = new Saving(error, cancellation);
        reading.Save(parsed, inspection, saving);
        return new Input(string.Join(", ", reading.Paths(parsed).Select(Path.GetFileName)), inventory, warehouse, footprint, saving);
    }

    private static double Bare(Length length, string flag) => !length.IsReal
        ? length.Value
        : throw new InvalidInputException(
            $"{flag} is {length}, but nothing says how large a pallet is.",
            "Give --load-width and --load-depth, or give the length in pallets.");

    private Length? ClearHeight(ParseResult parsed) => parsed.GetValue(clearHeight) ?? reading.Value(parsed).ClearHeight;
}
