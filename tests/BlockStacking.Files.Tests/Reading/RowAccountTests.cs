using static System.FormattableString;
using static BlockStacking.Files.Tests.Reading.Samples;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>Seeded tables with every kind of row that the reader passes over. None may go missing without being listed.</summary>
public class RowAccountTests
{
    private static readonly string[] Extras = ["Site", "Bin", "Lot", "Shipped", "Status", "Remark"];

    [Theory]
    [InlineData("On hand")]
    [InlineData("Change")]
    public void Each_row_is_in_the_total_or_listed_as_left_out(string amount)
    {
        var read = 0;
        for (var seed = 0; seed < 250; seed++)
        {
            var random = new Random(seed);
            var extras = Extras.Where(_ => random.Next(3) == 0).ToList();
            var rows = Rows(random, extras, isLog: amount == "Change");
            var table = string.Join('|', rows.Select(row => row.Text).Prepend(string.Join(',', ["day", "Item", amount, .. extras])));
            var options = TwoHigh with { UnitsPerPallet = 1, SumCounts = amount != "Change", SkipBadRows = true, InferOpening = true };

            var inspection = Inspect(table, options);
            if (inspection.Inventory is not { History: { } history })
            {
                continue;
            }

            // Counts are a day apart, so each adds its pallets for one day. A movement adds to what came or went.
            var leftOut = inspection.LeftOut.SelectMany(reason => reason.Rows).ToHashSet();
            var kept = rows.Where((_, place) => !leftOut.Contains(place + 2)).ToList();
            var total = amount == "Change"
                ? inspection.Balance.In + inspection.Balance.Out
                : inspection.PalletsOnHand.Value * (history.End - history.Start);
            Assert.True(Math.Abs(kept.Sum(row => Math.Abs(row.Pallets)) - total) < 1e-6, Invariant($"Seed {seed}: {table}"));
            read++;
        }

        Assert.InRange(read, 150, 250);
    }

    private static List<(string Text, int Pallets)> Rows(Random random, List<string> extras, bool isLog)
    {
        var rows = new List<(string Text, int Pallets)>();
        var level = 200;
        for (var place = 0; place < 18; place++)
        {
            var shipped = random.Next(1, 9);
            level -= shipped;
            var pallets = isLog ? (random.Next(3) == 0 ? -shipped : shipped) : level;
            string Cell(string header) => header switch
            {
                "Shipped" => Invariant($"{shipped}"),
                "Status" => random.Next(8) == 0 ? "Cancelled" : "Done",
                _ => random.Next(2) == 0 ? "North" : "South",
            };

            // Each day starts with a sound row, so that no day drops out.
            var (sku, figure) = (place % 6 == 0 ? 0 : random.Next(14)) switch
            {
                1 => ("Total", Invariant($"{pallets}")),
                2 => ("", Invariant($"{pallets}")),
                3 => ("B", "many"),
                4 => ("B", ""),
                _ => (random.Next(4) == 0 ? "B" : "A", Invariant($"{pallets}")),
            };
            var day = isLog ? place : place / 6;
            rows.Add((string.Join(',', [Invariant($"{day}"), sku, figure, .. extras.Select(Cell)]), pallets));
        }

        return rows;
    }
}
