namespace BlockStacking.Files.Reading;

/// <summary>What a word in the direction column says about its row.</summary>
internal enum Direction
{
    /// <summary>The quantity's own sign decides, as in an adjustment.</summary>
    Signed,
    In,
    Out,

    /// <summary>A delivery, which may be to the warehouse or from it.</summary>
    Either,

    /// <summary>The pallets stay in the warehouse, as in a transfer between bins.</summary>
    Neutral,

    /// <summary>The row states the stock on hand, which corrects the movements before it.</summary>
    Stocktake,

    /// <summary>The row gives the SKU's opening stock, and is no movement.</summary>
    Opening,

    /// <summary>The row gives the SKU's closing stock, which the movements already imply.</summary>
    Closing,
}
