namespace BlockStacking.WebAssembly.Display;

/// <summary>The kernel's functions for showing values, under the names that notebooks use.</summary>
public static class KernelFunctions
{
    /// <summary>Shows a value under the cell.</summary>
    public static DisplayedValue display(object? value) => value.Display();

    /// <summary>Shows a value under the cell.</summary>
    public static DisplayedValue Display(this object? value) => CapturedOutput.Current.Add(new DisplayedValue(value, mimeType: null));

    /// <summary>Shows text as a MIME type, such as <c>text/html</c>.</summary>
    public static DisplayedValue DisplayAs(this string value, string mimeType) =>
        CapturedOutput.Current.Add(new DisplayedValue(value, mimeType));

    /// <summary>Marks text as HTML.</summary>
    public static object HTML(string content) => new ValueFormats.Markup(content);
}
