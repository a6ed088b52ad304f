using BlockStacking.Files.Reading;
using BlockStacking.Layout;

namespace BlockStacking.Files;

/// <summary>Reads a painted hall by what is typed in its cells. Only if that gives no hall are its colours read, by its legend.</summary>
internal static class PaintedSheet
{
    public static Hall Read(Stream stream, double aisle, CancellationToken cancellation)
    {
        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        bytes.Position = 0;
        var cells = RawCells.Read(bytes, cancellation);
        try
        {
            return Hall.FromGrid(cells, aisle);
        }
        catch (InvalidInputException)
        {
            if (ColourLegend.Apply(cells, SheetFills.Read(bytes, cancellation)) is not { } coloured)
            {
                throw;
            }

            return Hall.FromGrid(coloured, aisle);
        }
    }
}
