using BlockStacking.Layout;

namespace BlockStacking.Reports;

/// <summary>Tables of layouts, for notebooks and the report.</summary>
public static class LayoutTables
{
    /// <summary>The best layout beside the present one, the freer one and the baselines.</summary>
    public static Table<(string Name, LayoutResult Result)> Comparison(LayoutAnswer answer)
    {
        var comparison = ComparisonOf(answer);
        var table = Table.Of(comparison.Roles(), "The layouts side by side").Column("Layout", role => role.Name);
        return WithFigures(table, role => role.Result, comparison);
    }

    /// <summary>The layouts that no other beats in both space and travel, the roomiest first.</summary>
    public static Table<LayoutResult> TradeOff(LayoutAnswer answer)
    {
        var comparison = ComparisonOf(answer);
        var table = Table.Of(comparison.TradeOff(most: 12), "Along the trade-off, from the most spare floor");
        return WithFigures(table, result => result, comparison);
    }

    /// <summary>The building's volume by kind, for each layout of <see cref="Comparison"/>.</summary>
    public static Table<string> Volumes(LayoutAnswer answer)
    {
        var roles = ComparisonOf(answer).Roles();
        var uses = LayoutComparison.Volumes(answer.Best).Select(part => part.Name);
        var table = Table.Of(uses, "Share of the building's volume, on average").Column("Use", use => use);
        foreach (var (name, result) in roles)
        {
            var shares = LayoutComparison.Volumes(result).ToDictionary();
            table = table.Column(name, use => shares[use], "0.0%");
        }

        return table;
    }

    internal static Table<OverflowSpell> Overflows(LayoutAnswer answer)
    {
        var text = new LayoutText(answer);
        var title = answer.Inventory.History is null ? "The largest overflows in that run" : "The largest overflows";
        return Table.Of(answer.Occupancy.Overflows.OrderByDescending(spell => spell.Pallets), title, maxRows: 10)
            .Column("From", spell => text.Moment(spell.Start))
            .Column("Until", spell => text.Moment(spell.End))
            .Column("Most pallets without a lane", spell => spell.Pallets, "N0")
            .Column("At", spell => text.Moment(spell.PeakTime));
    }

    private static LayoutComparison ComparisonOf(LayoutAnswer answer) => new(answer);

    private static Table<T> WithFigures<T>(Table<T> table, Func<T, LayoutResult> result, LayoutComparison comparison)
    {
        foreach (var (header, cell) in comparison.Columns())
        {
            table = table.Column(header, row => cell(result(row)).Replace(' ', '\u00a0'));
        }

        return table.Column("Bays", row => LayoutNotation.Bays(result(row).Layout));
    }
}
