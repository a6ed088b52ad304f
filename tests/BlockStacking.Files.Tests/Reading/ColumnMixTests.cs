using System.Text;
using BlockStacking.Planning;
using static System.FormattableString;

namespace BlockStacking.Files.Tests.Reading;

/// <summary>Seeded mixes of ordinary columns and options, sensible or not. BLOCKSTACKING_FUZZ multiplies them.</summary>
public class ColumnMixTests
{
    private static readonly int Scale = int.TryParse(Environment.GetEnvironmentVariable("BLOCKSTACKING_FUZZ"), out var scale) ? scale : 1;

    private static readonly (string[] Headers, string[] Values)[] Kinds =
    [
        (["Item", "Description", "Item ref", "Code SAP", "Item"], ["A", "B", "C", "Total", "Item: K"]),
        (["Date", "Date in", "Date out", "Created", ""], ["2026-01-05", "2026-01-06", "2026-02-01 08:00", "9999-12-31"]),
        (["Qty", "Pallets", "Change", "In", "Out"], ["1", "4", "9", "-4", "-1", "0"]),
        (["Stock", "Balance", "Level", "Opening stock", "Closing stock", "Loose cases", "Batch", "Demand", ""], ["0", "4", "5", "13"]),
        (["Type", "Status"], ["in", "out", "opening", "closing", "cancelled", "transfer"]),
        (["Size", "Colour", "Bin", "Site", "Lot", "Outlet", "Year"], ["S", "L", "2025", "2026"]),
    ];

    private static readonly string[] Fields =
        ["sku", "time", "time_out", "variant", "stock", "quantity", "closing_stock", "balance", "site", "pallet_id", "received"];

    [Fact]
    [Trait("Speed", "Slow")]
    public void Any_mix_is_read_or_explained()
    {
        using var folder = new TempFolder();
        for (var seed = 0; seed < 1_500 * Scale; seed++)
        {
            var random = new Random(seed);
            var table = Table(random);
            var options = Options(random) with { SkuDetails = random.Next(6) == 0 ? folder.Write("details.csv", Table(random)) : null };

            var fault = Record.Exception(() => AssertReadOrExplained(table, options));

            Assert.True(fault is null, Invariant($"Seed {seed}: {fault}\n{table}\n{ReadingFile.ToJson(options)}"));
        }
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void Every_offered_choice_settles_its_question_and_gives_what_it_says()
    {
        var applied = 0;
        for (var seed = 0; seed < 300 * Scale; seed++)
        {
            var random = new Random(seed);
            var table = Table(random).Replace('\n', '|');
            var options = Options(random);
            var first = Samples.Inspect(table, options);
            foreach (var open in first.Questions.Concat(first.Doubts))
            {
                foreach (var choice in open.Choices.Where(choice => !choice.NeedsValue))
                {
                    var next = Samples.Inspect(table, choice.ApplyTo(options));
                    var stillOpen = first.Questions.Contains(open) ? next.Questions : next.Questions.Concat(next.Doubts);
                    var context = Invariant($"Seed {seed}, {open.Code}, {choice}: {table}");

                    Assert.False(stillOpen.Any(other => other.Code == open.Code && other.Problem.Cause == open.Problem.Cause), context);
                    Assert.True(next.PalletsOnHand is null || next.PalletsOnHand == choice.PalletsOnHand, context);
                    applied++;
                }
            }
        }

        Assert.InRange(applied, 300, int.MaxValue);
    }

    private static void AssertReadOrExplained(string table, ReadOptions options)
    {
        var inspection = InventoryFile.Inspect(new MemoryStream(Encoding.UTF8.GetBytes(table)), options);

        Assert.Equal(inspection.Inventory is null, inspection.Problems.Count + inspection.Questions.Count > 0);
        Assert.All(inspection.Problems, problem => Assert.NotEmpty(problem.Remedy));
        Assert.All(inspection.Questions, question => Assert.NotEmpty(question.Choices));

        var plain = inspection.WithoutFlags();
        Assert.DoesNotMatch("[ (]--[a-z]|blockstack ", plain.ToJson());
        Assert.All(plain.Problems, problem => Assert.NotEmpty(problem.Remedy));
    }

    private static T OneOf<T>(Random random, T[] all) => all[random.Next(all.Length)];

    private static string Table(Random random)
    {
        var kinds = Kinds.Take(3).Where(_ => random.Next(6) > 0).Concat(random.GetItems(Kinds, random.Next(1, 4))).ToList();
        var rows = Enumerable.Range(0, random.Next(1, 12))
            .Select(_ => kinds.Select(kind => random.Next(25) == 0 ? "" : OneOf(random, kind.Values[..^(random.Next(8) == 0 ? 0 : 1)])))
            .Prepend(kinds.Select(kind => OneOf(random, kind.Headers)));
        return string.Join('\n', rows.Select(cells => string.Join(',', cells)));
    }

    private static ReadOptions Options(Random random) => Samples.TwoHigh with
    {
        Columns = random.GetItems(Fields, random.Next(3)).Distinct().ToDictionary(field => field, _ => OneOf(random, ["", "B", "C", "D"])),
        SumCounts = random.Next(2) == 0,
        CarryCounts = random.Next(4) == 0,
        InferOpening = random.Next(2) == 0,
        SkipBadRows = random.Next(2) == 0,
        Trust = OneOf<LedgerTrust?>(random, [null, LedgerTrust.Balances, LedgerTrust.Movements]),
        Inbound = random.Next(6) == 0 ? ["D"] : [],
        Stocktake = random.Next(8) == 0 ? ["transfer"] : [],
        Kind = random.Next(4) == 0 ? OneOf(random, Enum.GetValues<InventoryKind>()) : null,
    };
}
