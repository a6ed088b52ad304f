using System.Globalization;
using System.Text.RegularExpressions;

namespace BlockStacking.Notebooks.Markup;

/// <summary>
/// Finds the numbers in running text that may refer to equations, as in "by (10)" and "equations 25 and 33". A doubtful one
/// is left out, since a wrong link is worse than none.
/// </summary>
internal static partial class EquationMentions
{
    private const string Number = @"(?>[0-9]{1,3}(?:\.[0-9]+)?[a-z]?)";

    /// <summary>The HTML with each mention replaced.</summary>
    public static string Replace(string html, Func<EquationMention, string> replace)
    {
        var candidates = Candidate().Matches(html).Where(match => !match.Groups["skipped"].Success).ToList();
        var items = ListItems(html, candidates.FindAll(match => !match.Groups["named"].Success));
        return Candidate().Replace(html, match => match.Groups["skipped"].Success || items.Contains(match.Index)
            ? match.Value
            : replace(new(match.Value, match.Groups["number"].Value, match.Groups["named"].Success, match.Groups["owner"].Success)));
    }

    /// <summary>The places of brackets that count off items, as in "we (1) measure the hall and (2) choose a depth".</summary>
    private static HashSet<int> ListItems(string html, List<Match> brackets)
    {
        var items = brackets.Select(bracket => bracket.Index).Where(place => ItemAtStartOfLine().IsMatch(html, place)).ToHashSet();
        var beforeWords = brackets.FindAll(bracket => BeforeWords().IsMatch(html, bracket.Index + bracket.Length));
        foreach (var (before, bracket) in beforeWords.Zip(beforeWords.Skip(1)))
        {
            var continuesList = NumberOf(before) == 1 || items.Contains(before.Index);
            if (continuesList && NumberOf(bracket) == NumberOf(before) + 1)
            {
                items.UnionWith([before.Index, bracket.Index]);
            }
        }

        return items;
    }

    private static int NumberOf(Match bracket) =>
        int.TryParse(bracket.Groups["number"].ValueSpan, CultureInfo.InvariantCulture, out var number) ? number : -1;

    // A bare bracket must stand apart, unlike f(3), and must not follow a number, unlike a journal's "23 (3)".
    [GeneratedRegex($$"""
        (?<skipped> <(?<heading>h[1-6])\b.*?</\k<heading>> | {{CrossReferences.Verbatim}} )
        | (?<= (?<owner>(?:['’]s|\bits|\btheir)\s+)?
               \b(?<named>equation|eq\.|(?:equations|eqs\.)(?:\s*\(?{{Number}}\)?(?:,|,?\s+(?:and|or|to)|\s*[–-]))*) (?:\s|&nbsp;)* )
          (?: \((?<number>{{Number}})\) | (?<number>{{Number}})(?![\w%]|[.,][0-9]) )
        | (?<= [\s–] | \)- | <(?:td|em|strong)\b[^>]*> ) (?<! [0-9](?:</\w+>)*\s ) \((?<number>{{Number}})\) (?![\w(])
        """, RegexOptions.Singleline | RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant)]
    private static partial Regex Candidate();

    // Text that is wrapped by hand may start a line with a reference, but then goes on in lower case.
    [GeneratedRegex(@"\G((?<=(<p>|<li>|<br\s*/?>\s*)(<(em|strong)>)*)|(?<=\n)(?=\S+\s+\p{Lu}))")]
    private static partial Regex ItemAtStartOfLine();

    [GeneratedRegex(@"\G(</\w+>)*\s+(?!(and|or|to|into|in|by|with|from)\s+\([0-9])")]
    private static partial Regex BeforeWords();
}

/// <summary>A number in the text that may be an equation's.</summary>
/// <param name="Text">The number as written, with its brackets if it has any.</param>
/// <param name="Number">The number alone.</param>
/// <param name="IsNamed">Whether the word "equation" leads up to it.</param>
/// <param name="HasOwner">Whether it is said to be someone's, as in "the paper's equation 3".</param>
internal sealed record EquationMention(string Text, string Number, bool IsNamed, bool HasOwner);
