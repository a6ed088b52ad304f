using System.Net;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Documents;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Markup;

/// <summary>Puts a text cell's images into the page: those pasted into the cell, and files beside the notebook.</summary>
internal static partial class Images
{
    private const string Pasted = "attachment:";

    private static readonly Dictionary<string, string> TypeByExtension = new(StringComparer.OrdinalIgnoreCase)
    {
        [".png"] = "image/png",
        [".jpg"] = "image/jpeg",
        [".jpeg"] = "image/jpeg",
        [".gif"] = "image/gif",
        [".webp"] = "image/webp",
        [".svg"] = "image/svg+xml",
    };

    public static Html EmbedIn(Html text, Cell cell, string notebookFolder) => Html.Raw(Source().Replace(text.ToString(), source =>
    {
        var address = Uri.UnescapeDataString(WebUtility.HtmlDecode(source.Groups["address"].Value));
        var data = address.StartsWith(Pasted, StringComparison.Ordinal)
            ? cell.Attachment(address[Pasted.Length..])
            : FromFile(notebookFolder, address);
        return data is null ? source.Value : Html.Of($"{Html.Raw(source.Groups["start"].Value)}\"{data}\"").ToString();
    }));

    private static string? FromFile(string folder, string address)
    {
        var path = Path.Combine(folder, address);
        return !Path.IsPathRooted(address) && TypeByExtension.TryGetValue(Path.GetExtension(path), out var type) && File.Exists(path)
            ? DataAddress.Of(type, File.ReadAllBytes(path))
            : null;
    }

    [GeneratedRegex("""(?<start><img\b[^>]*?\ssrc\s*=\s*)("(?<address>[^"]*)"|'(?<address>[^']*)'|(?<address>[^\s>]+))""")]
    private static partial Regex Source();
}
