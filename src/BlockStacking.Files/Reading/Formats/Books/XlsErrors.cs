using System.Buffers.Binary;
using OpenMcdf;

namespace BlockStacking.Files.Reading;

/// <summary>
/// The error cells, hidden rows and outline of an xls workbook, which ExcelDataReader does not give.
/// The records are those of Microsoft's [MS-XLS].
/// </summary>
internal sealed class XlsErrors
{
    private const int Formula = 0x0006;
    private const int EndOfPart = 0x000A;
    private const int Password = 0x002F;
    private const int BoundSheet = 0x0085;
    private const int BoolOrError = 0x0205;
    private const int RowSettings = 0x0208;
    private const int StartOfPart = 0x0809;

    private readonly Dictionary<(int Sheet, int Row), List<Cell>> errors = [];
    private readonly Dictionary<(int Sheet, int Row), byte> rowFlags = [];

    public static XlsErrors Of(Stream stream)
    {
        var found = new XlsErrors();
        var records = Records(stream);
        foreach (var (sheet, start) in Worksheets(records).Index())
        {
            found.ReadSheet(records, sheet, start);
        }

        return found;
    }

    public IReadOnlyList<Cell> InRow(int sheet, int row) => errors.GetValueOrDefault((sheet, row), []);

    public bool IsHidden(int sheet, int row) => (rowFlags.GetValueOrDefault((sheet, row)) & 0x20) != 0;

    public int Level(int sheet, int row) => rowFlags.GetValueOrDefault((sheet, row)) & 0x07;

    // What cannot be opened here is left for the workbook's own reader to accept or to explain.
    private static byte[] Records(Stream stream)
    {
        try
        {
            stream.Position = 0;
            using var root = RootStorage.Open(stream, StorageModeFlags.LeaveOpen);
            var name = root.EnumerateEntries().Select(entry => entry.Name).First(entry => entry is "Workbook" or "Book" or "WORKBOOK");
            using var content = root.OpenStream(name);
            var records = new byte[Math.Min(content.Length, stream.Length)];
            content.ReadExactly(records);
            return records;
        }
        catch (Exception damage) when (damage is not OutOfMemoryException)
        {
            return [];
        }
    }

    private static IEnumerable<(int Type, ArraySegment<byte> Data)> Part(byte[] records, int start)
    {
        var nesting = 0;
        for (var at = start; at >= 0 && at <= records.Length - 4;)
        {
            var type = Word(records, at);
            var length = Math.Min(Word(records, at + 2), records.Length - at - 4);
            nesting += type == StartOfPart ? 1 : 0;
            nesting -= type == EndOfPart ? 1 : 0;
            if (nesting == 0 || type == Password)
            {
                yield break;
            }

            yield return (type, new ArraySegment<byte>(records, at + 4, length));
            at += 4 + length;
        }
    }

    private static IEnumerable<int> Worksheets(byte[] records) => Part(records, 0)
        .Where(record => record.Type == BoundSheet && record.Data.Count > 5 && record.Data[5] == 0)
        .Select(record => BinaryPrimitives.ReadInt32LittleEndian(record.Data));

    private static int Word(ReadOnlySpan<byte> data, int at) => BinaryPrimitives.ReadUInt16LittleEndian(data[at..]);

    private static string Name(byte code) => code switch
    {
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        0x2A => "#N/A",
        _ => BrokenCells.Unnamed,
    };

    private void ReadSheet(byte[] records, int sheet, int start)
    {
        foreach (var (type, data) in Part(records, start))
        {
            if (type == BoolOrError && data.Count >= 8 && data[7] == 1)
            {
                Add(sheet, data, data[6]);
            }
            else if (type == Formula && data.Count >= 14 && data[6] == 2 && Word(data, 12) == 0xFFFF)
            {
                Add(sheet, data, data[8]);
            }
            else if (type == RowSettings && data.Count >= 13)
            {
                rowFlags[(sheet, Word(data, 0) + 1)] = data[12];
            }
        }
    }

    private void Add(int sheet, ArraySegment<byte> data, byte code)
    {
        var place = (sheet, Word(data, 0) + 1);
        errors.TryAdd(place, []);
        errors[place].Add(new Cell(Word(data, 2), Name(code)));
    }
}
