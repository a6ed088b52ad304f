namespace BlockStacking.Files.Reading;

/// <summary>One of the tables that are read together.</summary>
/// <param name="Reading">Its kind and its columns.</param>
/// <param name="Index">Its place among them.</param>
/// <param name="Prefix">"In 'March': " where there are several; else empty.</param>
/// <param name="Offset">The rows of the tables before it. Added to a row's number, it gives a place among all rows.</param>
internal sealed record PlacedTable(TableReading Reading, int Index, string Prefix, int Offset);
