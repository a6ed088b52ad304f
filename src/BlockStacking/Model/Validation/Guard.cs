using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace BlockStacking;

/// <summary>Refuses a null argument, or a null in a list, by the name of its parameter.</summary>
internal static class Guard
{
    public static T NotNull<T>([NotNull] T? value, [CallerArgumentExpression(nameof(value))] string name = "")
        where T : class => value ?? throw new ArgumentNullException(name);

    public static void NoNulls<T>(IEnumerable<T> items, [CallerArgumentExpression(nameof(items))] string name = "")
    {
        foreach (var item in NotNull(items, name))
        {
            Item(item, name);
        }
    }

    /// <summary>The same items, each checked as it is reached. This suits a sequence that is long, or can be read only once.</summary>
    public static IEnumerable<T> Each<T>(IEnumerable<T> items, [CallerArgumentExpression(nameof(items))] string name = "") =>
        NotNull(items, name).Select(item => Item(item, name));

    /// <summary>A list of the items that nobody can change.</summary>
    public static IReadOnlyList<T> Copy<T>(IEnumerable<T> items, [CallerArgumentExpression(nameof(items))] string name = "")
    {
        var copy = NotNull(items, name).ToArray();
        if (!typeof(T).IsValueType)
        {
            NoNulls(copy, name);
        }

        return copy.Length == 0 ? [] : copy.AsReadOnly();
    }

    private static T Item<T>(T item, string name) => item ?? throw new ArgumentNullException(name, "One of its items is null.");
}
