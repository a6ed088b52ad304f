using System.Text;
using System.Text.RegularExpressions;
using BlockStacking.Notebooks.Platform;

namespace BlockStacking.Notebooks.Workspaces;

/// <summary>The manual as a workspace has it: all in <c>docs</c>, with the project's README as its first page.</summary>
internal static partial class WorkspaceManual
{
    private const string Folder = "docs";

    /// <summary>Stands for the top of the checkout and of the workspace, so that paths can be worked out without either.</summary>
    private static readonly string Top = Path.GetFullPath("/top");

    /// <summary>The course's files and the manual's. Links follow the files that moved; one to a file left out keeps its text.</summary>
    public static IEnumerable<(string Name, byte[] Bytes)> AddTo(IEnumerable<(string Name, byte[] Bytes)> course)
    {
        List<(string Source, string Name, byte[] Bytes)> files =
        [
            .. Embedded.Under("manual").Select(file => (file.Name, InFolder(file.Name), file.Bytes)),
            .. course.Select(file => (file.Name, file.Name, file.Bytes)),
        ];

        // Both have a README.md, and a link that was written in the checkout means the project's.
        var placeBySource = files.DistinctBy(file => file.Source).ToDictionary(file => Full(file.Source), file => Full(file.Name));
        foreach (var (source, name, bytes) in files)
        {
            var isPage = Path.GetExtension(name) == ".md" && placeBySource[Full(source)] == Full(name);
            var page = isPage ? Relinked(Encoding.UTF8.GetString(bytes), source, name, placeBySource) : null;
            yield return (name, page is null ? bytes : Encoding.UTF8.GetBytes(page));
        }
    }

    private static string InFolder(string name) => name == Path.GetFileName(name) ? Path.Combine(Folder, name) : name;

    private static string Full(params string[] parts) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(Path.Combine([Top, .. parts])));

    private static string Relinked(string page, string source, string name, Dictionary<string, string> placeBySource) =>
        CodeOrLink().Replace(page, link =>
        {
            if (!link.Groups["path"].Success)
            {
                return link.Value;
            }

            var target = Full(source, "..", link.Groups["path"].Value);
            var isFolder = placeBySource.Keys.Any(file => file.StartsWith(target + Path.DirectorySeparatorChar, StringComparison.Ordinal));
            if ((isFolder ? target : placeBySource.GetValueOrDefault(target)) is not { } place)
            {
                return link.Groups["text"].Value;
            }

            var path = Path.GetRelativePath(Full(name, ".."), place).Replace('\\', '/');
            return $"{link.Groups["image"].Value}[{link.Groups["text"].Value}]({path}{link.Groups["section"].Value})";
        });

    [GeneratedRegex(
        @"(?<ticks>`+).*?\k<ticks>|(?<image>!?)\[(?<text>[^\[\]]*)\]\((?<path>[^():#]+)(?<section>#[^()]*)?\)",
        RegexOptions.Singleline)]
    private static partial Regex CodeOrLink();
}
