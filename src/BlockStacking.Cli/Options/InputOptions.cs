using System.CommandLine;
using BlockStacking.Cli.Terminal;
using BlockStacking.Files;
using BlockStacking.Planning;

namespace BlockStacking.Cli.Options;

/// <summary>The file, the building's measures and their units, which <c>plan</c> and <c>layout</c> share.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string> file =
        new("FILE") { Description = "A CSV, TSV or Excel table of SKUs, stock counts or movements." };
    private readonly Option<Length?> aisle = Flag.Length("--aisle", "The aisle's width: in pallets (3), or with a unit (3.6m, 12ft).");
    private readonly Option<Length?> clearHeight =
        Flag.Length("--clear-height", "The usable height, in the pallet heights' unit or its own. [default: the tallest stack]");

    private readonly Option<int?> stackHeight = Flag.Whole("--stack-height", "Pallets in a full stack, where the file does not say.");
    private readonly Option<Length?> palletHeight =
        Flag.Length("--pallet-height", "A loaded pallet's height, where the file does not say. [default: 1]");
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
        command.Arguments.Add(file);
        command.AddAll(aisle, clearHeight, stackHeight, palletHeight, loadWidth, loadDepth, sideGap, depthGap);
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
        new(Along(parsed.GetValue(aisle) ?? default, Footprint(parsed), "--aisle"), parsed.GetValue(clearHeight)?.Value);

    /// <summary>Refuses outputs that would overwrite an input or each other. Paths that are null were not asked for.</summary>
    public void CheckOutputs(ParseResult parsed, params string?[] paths) =>
        OutputPaths.Check(new[] { parsed.GetValue(file), reading.Value(parsed).SkuDetails }.OfType<string>(), paths.OfType<string>());

    /// <summary>Checks the options, reads the file, and tells the user what the reader assumed.</summary>
    public Input Read(ParseResult parsed, TextWriter error, CancellationToken cancellation)
    {
        var (path, footprint, ceiling) = (parsed.GetRequiredValue(file), Footprint(parsed), parsed.GetValue(clearHeight));
        var warehouse = Warehouse(parsed);
        var options = reading.Value(parsed) with
        {
            StackHeight = parsed.GetValue(stackHeight),
            PalletHeight = parsed.GetValue(palletHeight),
            ClearHeight = ceiling,
        };
        Inventory inventory;
        using (var progress = new ProgressBar("Reading", error))
        {
            inventory = InventoryFile.Read(path, options, progress, cancellation);
        }

        foreach (var note in inventory.Notes)
        {
            error.WriteLine($"note: {TerminalText.Plain(note)}");
        }

        return new Input(Path.GetFileName(path), inventory, warehouse, footprint);
    }

    private static double Bare(Length length, string flag) => !length.IsReal
        ? length.Value
        : throw new InvalidInputException(
            $"{flag} is {length}, but nothing says how large a pallet is.",
            "Give --load-width and --load-depth, or give the length in pallets.");
}
