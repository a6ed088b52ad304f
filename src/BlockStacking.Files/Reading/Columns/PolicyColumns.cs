using BlockStacking.Planning;

namespace BlockStacking.Files.Reading;

/// <summary>The columns of a reorder policy, which are read only on request.</summary>
internal static class PolicyColumns
{
    public static TableReading Choose(TableReading reading)
    {
        var policy = reading.Options.Policy;
        if (policy is null && Field.OfPolicy.FirstOrDefault(reading.Claims.WasAsked) is { } named)
        {
            const string Remedy = "Choose the policy of reorder points.";
            reading = reading.Refuse("It is read only under a reorder policy.", Remedy, named, $"{Flags.Policy} reorder-point");
        }
        else if (policy == ReplenishmentPolicy.ReorderPoint && reading.Kind != InventoryKind.Skus)
        {
            reading = reading.Refuse(
                "A reorder policy needs a table of SKUs with their batches and demand, but this one was read as stock or movements.",
                "Choose no policy, or say which column holds the batch sizes.",
                flag: $"{Flags.Column} batch=HEADER");
        }
        else if (policy == ReplenishmentPolicy.ReorderPoint)
        {
            reading = Field.OfPolicy.Aggregate(reading, (taken, field) => taken.Take(field));
            foreach (var field in Field.OfPolicy.Where(field => !reading.Has(field)))
            {
                var cause = $"A reorder policy needs this column, and none was recognised. {reading.Table.Seen}";
                reading = reading.Refuse(cause, "Add it, or say which column holds it.", field, $"{Flags.Column} {field}=HEADER");
            }
        }

        return reading;
    }
}
