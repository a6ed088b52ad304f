namespace BlockStacking.Files.Reading;

/// <summary>What a word in the direction column says about its row.</summary>
internal enum Direction
{
    /// <summary>The quantity's own sign decides, as in an adjustment.</summary>
    Signed,
    In,
    Out,

    /// <summary>The row gives the SKU's opening stock, and is no movement.</summary>
    Opening,
}
