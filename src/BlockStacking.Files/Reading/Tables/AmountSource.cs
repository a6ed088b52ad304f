namespace BlockStacking.Files.Reading;

/// <summary>What is needed to turn a figure into signed pallets, once the whole file is known.</summary>
/// <param name="Column">Its column.</param>
/// <param name="Unit">Its unit, if the file gives one.</param>
/// <param name="Word">The word that gives its direction; null if it has its sign already.</param>
internal readonly record struct AmountSource(Column Column, Unit? Unit, WordUse? Word);
