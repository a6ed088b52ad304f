using BlockStacking.Files.Layouts;
using BlockStacking.Layout;
using BlockStacking.Planning;

namespace BlockStacking.Files;

/// <summary>Reads a hall that is described in JSON or painted in a spreadsheet, and writes one as JSON or as a drawing for CAD.</summary>
public static class BuildingFile
{
    private const long MostBytes = 50_000_000;

    /// <summary>Reads a JSON, CSV or Excel file, and checks the hall.</summary>
    /// <param name="path">The file.</param>
    /// <param name="aisle">The width of an aisle, in pallets or in a real unit.</param>
    /// <param name="footprint">The size of a floor position. A hall in metres or feet needs it, and one in pallets is scaled by it.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="InvalidInputException">The file is missing or cannot be read, or the hall has a mistake.</exception>
    public static Hall Read(string path, Length aisle, Footprint? footprint = null, CancellationToken cancellation = default)
    {
        using var stream = Load(Guard.NotNull(path), cancellation);
        using var text = new StreamReader(stream);
        var content = text.ReadToEnd();
        var extension = Path.GetExtension(path).ToLowerInvariant();
        var firstLines = content[..Math.Min(content.Length, 40)].Split('\n', StringSplitOptions.TrimEntries);
        if (extension is ".dxf" or ".dwg" || firstLines is ["0", "SECTION", ..])
        {
            throw new InvalidInputException(
                $"The building '{path}' is a CAD drawing. Those are written, but not read.",
                "Describe the hall in JSON, or paint it in CSV or Excel. A design that was saved as JSON can be read again.");
        }

        var isJson = extension == ".json" || content.AsSpan().TrimStart() is ['{', ..];
        stream.Position = 0;
        return isJson ? Parse(content, aisle, footprint) : ReadPainted(stream, aisle, footprint, cancellation);
    }

    /// <summary>Reads a hall that is painted in CSV or Excel from a stream, and checks it.</summary>
    /// <exception cref="InvalidInputException">The cells cannot be read, or the hall has a mistake.</exception>
    public static Hall ReadPainted(Stream stream, Length aisle, Footprint? footprint = null, CancellationToken cancellation = default) =>
        Checked(PaintedSheet.Read(Guard.NotNull(stream), InPallets(aisle, footprint), cancellation), footprint);

    /// <summary>Reads a hall from the text of its JSON, and checks it.</summary>
    /// <exception cref="InvalidInputException">The text cannot be read, or the hall has a mistake.</exception>
    public static Hall Parse(string json, Length aisle, Footprint? footprint = null)
    {
        ArgumentNullException.ThrowIfNull(json);
        var (hall, unit) = BuildingJsonReader.Read(json, unit => AisleIn(unit, aisle, footprint));
        if (unit == LengthUnit.Pallets)
        {
            return Checked(hall, footprint);
        }

        return Checked(hall with { Footprint = FootprintIn(unit, footprint) }, scale: null);
    }

    /// <summary>The hall as JSON that <see cref="Parse"/> reads, with its aisles and lanes if it has any.</summary>
    public static string Json(Hall hall)
    {
        ArgumentNullException.ThrowIfNull(hall);
        return BuildingJsonWriter.Of(hall);
    }

    /// <summary>Writes <see cref="Json"/> to a file, whole or not at all.</summary>
    public static void Write(Hall hall, string path) => OutputFile.WriteText(path, Json(hall));

    /// <summary>The plan as a DXF drawing in the hall's unit, with walls, columns, aisles, lanes and labels on layers.</summary>
    public static string Dxf(HallPlan plan)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return DxfPlan.Of(plan);
    }

    /// <summary>Writes <see cref="Dxf"/> to a file, whole or not at all.</summary>
    public static void WriteDxf(HallPlan plan, string path) => OutputFile.WriteText(path, Dxf(plan));

    // A pipe has no length and cannot be read twice, so the bytes are copied.
    private static MemoryStream Load(string path, CancellationToken cancellation)
    {
        const string Remedy = "Give the path of a hall in JSON, or of one painted in CSV or Excel.";
        if (!File.Exists(path))
        {
            throw new InvalidInputException($"The building '{path}' was not found.", Remedy);
        }

        // A spreadsheet program may still have it open.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        var copy = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (var read = file.Read(buffer); read > 0; read = file.Read(buffer))
        {
            cancellation.ThrowIfCancellationRequested();
            copy.Write(buffer, 0, read);
            if (copy.Length > MostBytes)
            {
                throw new InvalidInputException($"The building '{path}' is larger than 50 MB.", Remedy);
            }
        }

        copy.Position = 0;
        return copy;
    }

    private static Hall Checked(Hall hall, Footprint? scale)
    {
        hall = scale is null ? hall : hall.ScaledTo(scale);
        hall.Check();
        return hall;
    }

    private static double InPallets(Length length, Footprint? footprint) =>
        footprint?.PalletsAlong(length) ?? LayoutNotation.Size(length, null);

    private static double AisleIn(LengthUnit unit, Length aisle, Footprint? footprint) =>
        unit == LengthUnit.Pallets ? InPallets(aisle, footprint) : Math.Round(LayoutNotation.Size(aisle, FootprintIn(unit, footprint)), 8);

    // The answer comes in the building's unit, whatever the load was given in.
    private static Footprint FootprintIn(LengthUnit unit, Footprint? footprint)
    {
        if (footprint is null)
        {
            throw new InvalidInputException(
                $"The building is in {unit.Symbol()}, but nothing says how large a pallet is.", "Give --load-width and --load-depth.");
        }

        Length Converted(double size) => new(Math.Round(new Length(size, footprint.Unit).In(unit), 9), unit);
        return footprint.Unit == unit
            ? footprint
            : new Footprint(Converted(footprint.Width), Converted(footprint.Depth)) { HasSideGap = footprint.HasSideGap };
    }
}
