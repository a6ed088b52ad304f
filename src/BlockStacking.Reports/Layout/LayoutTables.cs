using BlockStacking.Files.Layouts;
using BlockStacking.Layout;

namespace BlockStacking.Reports;

/// <summary>Tables of layouts, for notebooks and the report.</summary>
public static class LayoutTables
{
    /// <summary>The best layout beside the present one and the baselines.</summary>
    public static Table<(string Name, LayoutResult Result)> Comparison(LayoutAnswer answer)
    {
        var text = TextOf(answer);
        var table = Table.Of(text.Roles(), "The layouts side by side").Column("Layout", role => role.Name);
        return WithFigures(table, role => role.Result, text);
    }

    /// <summary>The layouts that no other beats in both space and travel, the roomiest first.</summary>
    public static Table<LayoutResult> TradeOff(LayoutAnswer answer)
    {
        var text = TextOf(answer);
        return WithFigures(Table.Of(text.TradeOff(most: 12), "Along the trade-off, from the most spare floor"), result => result, text);
    }

    /// <summary>The building's volume by kind, for each layout of <see cref="Comparison"/>.</summary>
    public static Table<string> Volumes(LayoutAnswer answer) => TextOf(answer).Roles().Aggregate(
        Table.Of(LayoutText.Shares(answer.Best).Select(part => part.Name), "Share of the building's volume, on average")
            .Column("Use", use => use),
        (table, role) => table.Column(role.Name, use => LayoutText.Shares(role.Result).First(part => part.Name == use).Share, "0.0%"));

    internal static Table<OverflowSpell> Overflows(LayoutAnswer answer)
    {
        var text = TextOf(answer);
        var title = text.IsSimulated ? "The largest overflows in that run" : "The largest overflows";
        return Table.Of(answer.Occupancy.Overflows.OrderByDescending(spell => spell.Pallets), title, maxRows: 10)
            .Column("From", spell => text.Moment(spell.Start))
            .Column("Until", spell => text.Moment(spell.End))
            .Column("Most pallets without a lane", spell => spell.Pallets, "N0")
            .Column("At", spell => text.Moment(spell.PeakTime));
    }

    private static LayoutText TextOf(LayoutAnswer answer) => new(answer ?? throw new ArgumentNullException(nameof(answer)));

    private static Table<T> WithFigures<T>(Table<T> table, Func<T, LayoutResult> result, LayoutText text) => text.Columns()
        .Aggregate(table, (wider, column) => wider.Column(column.Header, row => column.Cell(result(row)).Replace(' ', '\u00a0')))
        .Column("Bays", row => result(row).Plan?.BayList() ?? result(row).Layout.ToString());
}
