using System.Reflection;

namespace BlockStacking.Reports;

/// <summary>Reads the styles and scripts embedded in an assembly.</summary>
internal static class Assets
{
    public static string Text(string name) => Text(typeof(Assets).Assembly, name);

    public static string Text(Assembly assembly, string name)
    {
        using var reader = new StreamReader(
            assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"{name} is not embedded in {assembly}."));
        return reader.ReadToEnd();
    }
}
