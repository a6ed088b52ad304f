using System.Text;

namespace BlockStacking.Notebooks.Documents;

/// <summary>Addresses that hold their own data, so that a page needs no file beside it.</summary>
internal static class DataAddress
{
    public static string Of(string mimeType, byte[] bytes) => $"data:{mimeType};base64,{Convert.ToBase64String(bytes)}";

    /// <summary>For an image as a notebook stores it: in base 64, or as plain text if it is SVG.</summary>
    public static string OfStored(string mimeType, string stored) => stored.TrimStart().StartsWith('<')
        ? Of(mimeType, Encoding.UTF8.GetBytes(stored))
        : $"data:{mimeType};base64,{stored.ReplaceLineEndings("")}";
}
