using System.Reflection;
using System.Runtime.CompilerServices;

namespace BlockStacking.WebAssembly.Cells;

/// <summary>
/// The variables of all cells so far, as they stood at one moment. A script keeps them as fields, in an object
/// for each cell.
/// </summary>
internal sealed class Variables
{
    private const BindingFlags OwnFields = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly object?[] holders;
    private readonly List<(object Holder, FieldInfo Field, object? Value)> values;

    /// <param name="holders">The array that a script passes from cell to cell.</param>
    public Variables(object?[] holders)
    {
        this.holders = holders;
        values = [.. holders.OfType<object>().SelectMany(ValuesIn)];
    }

    /// <summary>Before the first cell. The script keeps its first place for a host object, which we do not have.</summary>
    public static Variables None => new([null]);

    /// <summary>Undoes what later cells assigned. An object that they changed, such as a list, stays changed.</summary>
    /// <returns>The array for the next cell, with a place for its own variables.</returns>
    public object?[] Restore()
    {
        foreach (var (holder, field, value) in values)
        {
            field.SetValue(holder, value);
        }

        return [.. holders, null];
    }

    /// <summary>The variables of one cell that hold null or nought, as those do that it never reached.</summary>
    public IEnumerable<string> UnsetIn(Type submission) => values
        .Where(variable => variable.Holder.GetType() == submission && IsDefault(variable.Field.FieldType, variable.Value))
        .Select(variable => variable.Field.Name);

    private static IEnumerable<(object, FieldInfo, object?)> ValuesIn(object holder) =>
        holder.GetType().GetFields(OwnFields).Select(field => (holder, field, field.GetValue(holder)));

    private static bool IsDefault(Type type, object? value) =>
        value is null || (type.IsValueType && RuntimeHelpers.Equals(value, Activator.CreateInstance(type)));
}
