namespace BlockStacking;

/// <summary>Links each entry of a list to the next of the same SKU, so that SKUs can be worked on one at a time.</summary>
internal sealed class SkuChain
{
    private readonly int[] first;
    private readonly int[] next;

    public SkuChain(int skus, int entries, Func<int, int> skuAt)
    {
        first = new int[skus];
        next = new int[entries];
        Array.Fill(first, -1);
        for (var place = entries - 1; place >= 0; place--)
        {
            var sku = skuAt(place);
            next[place] = first[sku];
            first[sku] = place;
        }
    }

    /// <summary>The places of the SKU's entries, in order.</summary>
    public IEnumerable<int> PlacesOf(int sku)
    {
        for (var place = first[sku]; place >= 0; place = next[place])
        {
            yield return place;
        }
    }
}
