using static System.FormattableString;

namespace BlockStacking.Files.Reading;

/// <summary>Decides what a quantity means that is merged over several rows.</summary>
internal sealed class MergedQuantities(TableRows rows)
{
    private (int Sku, double Time) previous = (-1, 0);

    /// <summary>Whether the row in hand only repeats the quantity of the row before. If so, it has been left out.</summary>
    public bool Repeats(Column column, double time)
    {
        var before = previous;
        previous = (rows.Label.ItemIndex, time);
        if (!rows.Row.IsCopy(column.Index))
        {
            return false;
        }

        if (before == previous)
        {
            rows.Log.LeaveOut(LeftOut.Merged, rows.Row.Number);
            return true;
        }

        if (rows.Log.Lacks(Topic.MergedQuantity))
        {
            var cause = $"In column {column.Label}, a cell is merged over several SKUs or dates, "
                + Invariant($"as in row {rows.Row.Number}. Each was given the whole figure. If they share it, split the cell.");
            rows.Log.Add(Remark.Doubt(Topic.MergedQuantity, rows.SpotOf(column), cause));
        }

        return false;
    }
}
