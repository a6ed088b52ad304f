namespace BlockStacking.Files;

/// <summary>A file that has no path, such as one that was dropped on a web page.</summary>
/// <param name="Name">Its name, for messages. It may also date a stock list, or say that a log holds only receipts.</param>
/// <param name="Content">Its content. If the stream can seek it is read from its start, and so may be inspected again.</param>
public sealed record StreamedFile(string Name, Stream Content)
{
    /// <summary>Its name, for messages. It may also date a stock list, or say that a log holds only receipts.</summary>
    public string Name { get; init => field = Guard.NotNull(value); } = Guard.NotNull(Name);

    /// <summary>Its content. If the stream can seek it is read from its start, and so may be inspected again.</summary>
    public Stream Content { get; init => field = Guard.NotNull(value); } = Guard.NotNull(Content);
}
