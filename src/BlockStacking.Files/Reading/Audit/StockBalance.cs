namespace BlockStacking.Files;

/// <summary>A history in whole pallets: opening + in − out = closing. Counts show only the net change from one to the next.</summary>
/// <param name="Opening">On hand at the start.</param>
/// <param name="In">Arrived.</param>
/// <param name="Out">Left.</param>
/// <param name="Closing">On hand at the end.</param>
public sealed record StockBalance(long Opening, long In, long Out, long Closing);
