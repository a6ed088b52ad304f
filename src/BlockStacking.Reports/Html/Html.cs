using System.Globalization;
using System.Net;

namespace BlockStacking.Reports;

/// <summary>Markup that is safe to put on a page, because every value in it was escaped on the way in.</summary>
internal readonly struct Html : IReportPart
{
    private readonly string? markup;

    private Html(string markup) => this.markup = markup;

    /// <summary>Keeps the literal parts, and escapes each value unless it is itself markup. Numbers are culture-free.</summary>
    public static Html Of(FormattableString template) => new(template.ToString(Escaper.Instance));

    /// <summary>Markup from a source that is trusted: never a user's text.</summary>
    public static Html Raw(string markup) => new(markup);

    public static Html Join(IEnumerable<Html> parts) => new(string.Concat(parts));

    public Html ToHtml() => this;

    public override string ToString() => markup ?? "";

    private sealed class Escaper : IFormatProvider, ICustomFormatter
    {
        public static readonly Escaper Instance = new();

        public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

        public string Format(string? format, object? arg, IFormatProvider? formatProvider) => arg switch
        {
            IReportPart part => part.ToHtml().ToString(),
            IEnumerable<Html> parts => string.Concat(parts),
            IFormattable value => WebUtility.HtmlEncode(value.ToString(format, CultureInfo.InvariantCulture)),
            _ => WebUtility.HtmlEncode(arg?.ToString() ?? ""),
        };
    }
}
