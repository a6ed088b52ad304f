using System.Globalization;

namespace BlockStacking.Files.Tests.Reading.Disguises;

/// <summary>Writes a known history as some system might export it, with a random mix of the shapes that real files have.</summary>
internal sealed class Disguise
{
    // Date, SKU, stock, quantity, type, in, out, pieces per pallet, price, total, and the words for in, out and opening.
    private static readonly string[][] Languages =
    [
        ["Posting Date", "Item No.", "On hand", "Qty", "Type", "Received", "Shipped", "Pieces per pallet", "Unit price", "Total", "Receipt", "Issue", "Opening"],
        ["Datum", "Artikel", "Bestand", "Menge", "Bewegungsart", "Zugang", "Abgang", "Stück pro Palette", "Preis", "Summe", "Eingang", "Ausgang", "Anfangsbestand"],
        ["Date", "Code article", "Stock", "Quantité", "Sens", "Entrées", "Sorties", "Pièces par palette", "Prix", "Total", "Entrée", "Sortie", "Stock initial"],
        ["Fecha", "Producto", "Existencias", "Cantidad", "Tipo", "Entradas", "Salidas", "Piezas por palet", "Precio", "Total", "Entrada", "Salida", "Saldo inicial"],
        ["Data", "Produto", "Estoque", "Quantidade", "Movimento", "Entradas", "Saídas", "Peças por palete", "Preço", "Total", "Entrada", "Saída", "Saldo inicial"],
        ["Datum", "Artikelcode", "Voorraad", "Aantal", "Soort", "Ontvangen", "Verzonden", "Stuks per pallet", "Prijs", "Totaal", "Ontvangst", "Uitgifte", "Beginvoorraad"],
        ["日期", "物料编码", "库存数量", "数量", "类型", "入库数量", "出库数量", "每托数量", "单价", "合计", "入库", "出库", "期初"],
    ];

    private readonly Random random;
    private readonly KnownHistory history;
    private readonly string[] words;
    private readonly int perPallet;
    private readonly List<string> shapes = [];

    public Disguise(KnownHistory history, Random random)
    {
        this.history = history;
        this.random = random;
        words = Languages[random.Next(Languages.Length)];
        IsCounts = Has("counts", 0.4);
        perPallet = Has("pieces", 0.4) ? random.Next(2, 60) : 1;
        Rows = IsCounts && Has("wide", 0.3) ? Wide() : Long();
        AddTitleAndFooter();
    }

    public bool IsCounts { get; }

    /// <summary>Cells that are text, numbers, dates or null.</summary>
    public List<List<object>> Rows { get; }

    public override string ToString() =>
        $"{string.Join(", ", shapes)}\n{string.Join('\n', Rows.Select(row => string.Join('|', row.Select(cell => Convert.ToString(cell, CultureInfo.InvariantCulture)))))}";

    private bool Has(string shape, double chance)
    {
        var has = random.NextDouble() < chance;
        if (has)
        {
            shapes.Add(shape);
        }

        return has;
    }

    private int Units(int date, int sku) => history.Levels[date + 1, sku] * perPallet;

    private List<List<object>> Wide()
    {
        List<List<object>> rows = [[words[1], words[7], .. history.Dates.Cast<object>()]];
        var dates = Enumerable.Range(0, history.Dates.Length).ToList();
        rows.AddRange(
            history.Names.Select((name, sku) => (List<object>)[name, perPallet, .. dates.Select(date => (object)Units(date, sku))]));
        if (Has("total row", 0.5))
        {
            var label = Has("unlabelled", 0.5) ? null : words[9];
            rows.Add([label, null, .. dates.Select(date => (object)history.Names.Select((_, sku) => Units(date, sku)).Sum())]);
        }

        return rows;
    }

    private List<List<object>> Long()
    {
        var records = history.Names.SelectMany((_, sku) => history.Dates.Select((_, date) => new Record(date, sku))).ToArray();
        var isGrouped = Has("grouped by SKU", 0.5);
        if (!isGrouped)
        {
            random.Shuffle(records);
        }

        var isWrittenOnce = isGrouped && Has("labels once", 0.4);
        List<(string Header, Func<Record, object> Cell)> columns =
        [
            (words[0], record => history.Dates[record.Date]),
            (words[1], record => isWrittenOnce && record.Date > 0 ? null : history.Names[record.Sku]),
            .. IsCounts ? [(words[2], record => Units(record.Date, record.Sku))] : MovementColumns(),
        ];
        var firstAmount = columns[2].Header;
        var line = 7000;
        AddIf(perPallet > 1, words[7], _ => perPallet);
        AddIf(perPallet > 1 && Has("unit column", 0.5), "UoM", _ => "PC");
        AddIf(Has("money", 0.5), words[8], record => 1.25 + record.Sku);
        AddIf(Has("line id", 0.4), "id", _ => line++);
        AddIf(Has("status", 0.3), "Status", _ => "Done");
        columns = [.. columns.OrderBy(_ => random.Next())];

        List<List<object>> rows = [[.. columns.Select(column => column.Header)]];
        var hasSubtotals = isGrouped && Has("subtotals", 0.4);
        var label = hasSubtotals && !Has("unlabelled", 0.5) ? words[9] : null;
        var amount = columns.FindIndex(column => column.Header == firstAmount);
        var sum = 0;
        foreach (var record in records)
        {
            rows.Add([.. columns.Select(column => column.Cell(record))]);
            sum += rows[^1][amount] as int? ?? 0;
            if (shapes.Contains("status") && !IsCounts && !hasSubtotals && random.Next(8) == 0)
            {
                rows.Add([.. columns.Select(column => column.Header == "Status" ? "Cancelled" : column.Cell(record))]);
            }

            if (hasSubtotals && record.Date == history.Dates.Length - 1)
            {
                var name = label is null ? null : $"{label} {history.Names[record.Sku]}";
                rows.Add(
                    [.. columns.Select(column => column.Header == words[1] ? name : column.Header == firstAmount ? sum : (object)null)]);
                sum = 0;
            }
        }

        if (Has("repeated header", 0.2))
        {
            rows.Insert(rows.Count / 2, rows[0]);
        }

        return rows;

        void AddIf(bool wanted, string header, Func<Record, object> cell)
        {
            if (wanted)
            {
                columns.Add((header, cell));
            }
        }
    }

    private List<(string, Func<Record, object>)> MovementColumns()
    {
        int Change(Record record) => Units(record.Date, record.Sku) - Units(record.Date - 1, record.Sku);
        var hasPair = Has("in and out", 0.3);
        List<(string, Func<Record, object>)> columns = true switch
        {
            _ when hasPair =>
                [(words[5], record => Change(record) > 0 ? Change(record) : null), (words[6], record => Change(record) < 0 ? -Change(record) : null)],
            _ when Has("words", 0.4) =>
                [(words[3], record => Math.Abs(Change(record))), (words[4], record => Change(record) > 0 ? words[10] : words[11])],
            _ when Has("type codes", 0.3) => [(words[3], record => Change(record)), (words[4], record => Change(record) > 0 ? 101 : 601)],
            _ when Has("locations", 0.4) =>
            [
                (words[3], record => Math.Abs(Change(record))),
                ("From", record => Change(record) > 0 ? "Vendors" : "WH/Stock"),
                ("To", record => Change(record) > 0 ? "WH/Stock" : "Customers"),
            ],
            _ => [(words[3], record => Change(record))],
        };

        // Beside a column for each direction, a balance on every date makes the table one of counts.
        var hasBalance = !hasPair && Has("running balance", 0.5);
        columns.Add(hasBalance ? (words[2], record => Units(record.Date, record.Sku)) : (words[12], record => Units(-1, record.Sku)));
        return columns;
    }

    private void AddTitleAndFooter()
    {
        if (Has("rule line", 0.2))
        {
            Rows.Insert(1, [.. Rows[0].Select(_ => "------")]);
        }

        if (Has("title", 0.4))
        {
            Rows.InsertRange(0, [["Stock report"], ["Printed:", new DateTime(2026, 6, 30)], []]);
        }

        if (Has("footer", 0.3))
        {
            Rows.AddRange([[], [$"({Rows.Count} rows affected)"]]);
        }
    }

    private sealed record Record(int Date, int Sku);
}
