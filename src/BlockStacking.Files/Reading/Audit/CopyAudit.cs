using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Looks for rows that are there twice, as after a faulty join or after pasting exports that overlap.</summary>
internal static class CopyAudit
{
    // A few equal movements may be true, even with their document's number.
    private const double SuspectShare = 0.02;

    private static readonly EqualityComparer<Cell[]> SameCells = EqualityComparer<Cell[]>.Create(
        (first, second) => first!.Select(cell => (cell.Column, cell.Text)).SequenceEqual(second!.Select(cell => (cell.Column, cell.Text))),
        cells => cells.Aggregate(0, (hash, cell) => HashCode.Combine(hash, cell.Text)));

    public static IEnumerable<Remark> Check(Scan scan) => scan.Tables
        .Where(table => table.Reading is { Kind: not InventoryKind.Skus, Table.Fixed.Count: 0 } && table.Reading.Amounts.Any())
        .Select(table => Check(table, table.Reading.Amounts.First(), scan.DataRowsOfEach[table.Index]))
        .OfType<Remark>();

    private static Remark? Check(PlacedTable table, Column amount, int dataRows)
    {
        // A list with a row for each pallet repeats its rows by design.
        var found = table.Reading.Table;
        var rows = found.Sample.Where(row => Math.Abs(amount.NumberIn(row)) is > 0 and not 1).ToList();
        var alike = rows.GroupBy(row => row.Cells, SameCells).ToList();
        var copies = rows.Count - alike.Count;
        if (copies <= SuspectShare * rows.Count || table.Reading.Options.SkipDuplicateRows)
        {
            return null;
        }

        // Without a number or time of its own for each row, equal movements cannot be told from copies.
        bool TellsRowsApart(Column column) => column != amount && column.Aside != HeaderMeaning.Money
            && alike.DistinctBy(same => same.First().Text(column.Index)).Count() >= Math.Max(0.9 * alike.Count, 5);
        if (table.Reading.Kind == InventoryKind.Counts || found.Columns.Any(TellsRowsApart))
        {
            var first = alike.First(same => same.Skip(1).Any()).ToList();
            var among = found.Sample.Count < dataRows ? Invariant($" among the first {found.Sample.Count:N0}") : "";
            return Remark.Doubt(
                Topic.CopiedRows,
                new Spot(Row: first[1].Number),
                $"{table.Prefix}Exact copies of other rows were counted too ({Wording.Count(copies, "row")}{among}; "
                + Invariant($"row {first[1].Number} repeats row {first[0].Number})."),
                RepeatedRows.SkipChoice);
        }

        return null;
    }
}
