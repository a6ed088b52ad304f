namespace BlockStacking.Files.Reading;

/// <summary>The files of an inventory, opened. Every attempt to read them shares their pages.</summary>
/// <param name="Files">The pages of each file.</param>
/// <param name="Details">The pages of the SKU details, if there are any.</param>
internal sealed record InputFiles(IReadOnlyList<IReadOnlyList<Page>> Files, IReadOnlyList<Page>? Details);
