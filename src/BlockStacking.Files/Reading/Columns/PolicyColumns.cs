using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>The columns of a reorder policy, which are read only on request.</summary>
internal static class PolicyColumns
{
    public static void Choose(Interpretation reading)
    {
        var policy = reading.Options.Policy;
        if (policy is null && Field.OfPolicy.FirstOrDefault(reading.Claims.WasAsked) is { } named)
        {
            var problem = new Finding("It is read only under a reorder policy.", Advice.ChoosePolicy);
            reading.Log.Add(problem with { Field = named.Name });
        }
        else if (policy == ReplenishmentPolicy.ReorderPoint && reading.Kind != InventoryKind.Skus)
        {
            reading.Log.Add(new Finding(
                "A reorder policy needs a table of SKUs with their batches and demand, but this one was read as stock or movements.",
                Advice.ChooseNoPolicy));
        }
        else if (policy == ReplenishmentPolicy.ReorderPoint)
        {
            foreach (var field in Field.OfPolicy.Where(field => reading.Take(field) is null))
            {
                var cause = $"A reorder policy needs this column, and none was recognised. {reading.Table.Seen}";
                reading.Log.Add(new Finding(cause, Advice.AddOrNameColumn(field)) { Field = field.Name });
            }
        }
    }
}
