using System.Reflection;
using BlockStacking.Notebooks.Markup;
using BlockStacking.Reports;

namespace BlockStacking.Notebooks.Reference;

/// <summary>
/// The reference to the libraries: an index, and a page for each namespace with a section for each type. DocFX would do this
/// too, but it is a separate tool that each user would have to fetch, and it makes a site and a search of its own.
/// </summary>
internal sealed class ReferencePages
{
    private const string IndexName = "library-reference";
    private const string Title = "Library reference";

    private static readonly Lazy<List<SitePage>> Built = new(() => new ReferencePages().Build());

    private readonly DocComments comments = new();
    private readonly Signatures signatures = new();

    /// <summary>The index, and then the pages that it leads to.</summary>
    public static IReadOnlyList<SitePage> All => Built.Value;

    private List<SitePage> Build()
    {
        var spaces = PublicTypes.All.GroupBy(type => type.Namespace).OrderBy(space => space.Key, StringComparer.Ordinal).ToList();
        return [Index(spaces), .. spaces.Select(Page)];
    }

    private static Html Names(IEnumerable<Type> types) =>
        Html.Of($"""<ul class="type-names">{types.Select(type => Html.Of($"<li>{Link(type)}</li>"))}</ul>""");

    private static Html Link(Type type) => PublicTypes.LinkTo(type, PublicTypes.NameOf(type));

    private SitePage Index(List<IGrouping<string?, Type>> spaces)
    {
        var first = Examples.All
            .Select(example => PublicTypes.All.First(type => PublicTypes.NameOf(type) == example.TypeName))
            .Select(type => Html.Of($"<dt>{Link(type)}</dt><dd>{CommentHtml.Summary(comments.Of(type))}</dd>"));
        var all = spaces.Select(space =>
            Html.Of($"""<h3><a href="{PublicTypes.PageOf(space.Key)}.html">{space.Key}</a></h3>{Names(space)}"""));
        return new SitePage(IndexName, Title, Html.Of($"""
            <h1>{Title}</h1>
            <p>Every public type, as the comments in its source describe it.</p>
            <h2>Start with these</h2>
            <p>Each has an example that runs as it stands, in a notebook or as a program.</p>
            <dl class="first-types">{first}</dl>
            <h2>By namespace</h2>
            {all}
            """));
    }

    private SitePage Page(IGrouping<string?, Type> space) => new(PublicTypes.PageOf(space.Key), $"Reference: {space.Key}", Html.Of($"""
        <h1 class="namespace">{space.Key}</h1>
        <p>A namespace of the <a href="{IndexName}.html">library</a>,
        in the package <code>{space.First().Assembly.GetName().Name}</code>.</p>
        {Names(space)}
        {space.Select(Section)}
        """));

    private Html Section(Type type)
    {
        var id = PublicTypes.IdOf(type);
        var example = Examples.All.Where(example => example.TypeName == PublicTypes.NameOf(type)).Select(example => example.Body);
        var kinds = PublicTypes.MembersOf(type).OrderBy(member => member switch { ConstructorInfo => 0, MethodInfo => 2, _ => 1 });
        var members = kinds.GroupBy(member => member.Name).SelectMany(overloads => overloads.Select(Member)).ToList();
        return Html.Of($"""
            <h2 id="{id}">{PublicTypes.NameOf(type)}<a class="anchor" href="#{id}" aria-label="Link to this type"></a></h2>
            <p class="declaration"><code>{Signatures.Of(type)}</code></p>
            <div class="about">{CommentHtml.Description(comments.Of(type))}{example}</div>
            {(members.Count == 0 ? default : Html.Of($"""<dl class="members">{members}</dl>"""))}

            """);

        Html Member(MemberInfo member, int overload)
        {
            var comment = comments.Of(member);
            var address = overload > 0 || member is ConstructorInfo ? default : Html.Of($" id=\"{PublicTypes.IdOf(type, member.Name)}\"");

            // A primary constructor's comment is a copy of its type's.
            var isCopy = comment?.Element("summary")?.Value == comments.Of(type)?.Element("summary")?.Value;
            var description = isCopy ? default : CommentHtml.Description(comment);
            var particulars = CommentHtml.Particulars(comment);
            return Html.Of($"<dt{address}><code>{signatures.Of(member)}</code></dt><dd>{description}{particulars}</dd>\n");
        }
    }
}
