using BlockStacking.Notebooks.Documents;

namespace BlockStacking.WebAssembly.Display;

/// <summary>A value on show under a cell. It stands in for the kernel's class of this name.</summary>
public sealed class DisplayedValue
{
    private readonly string? mimeType;

    internal DisplayedValue(object? value, string? mimeType)
    {
        this.mimeType = mimeType;
        Output = Formatted(value);
    }

    internal Output Output { get; private set; }

    /// <summary>Shows another value in its place.</summary>
    public void Update(object? value) => Output = Formatted(value);

    private Output Formatted(object? value) => Output.Display([mimeType is null ? ValueFormats.Of(value) : (mimeType, $"{value}")]);
}
