namespace BlockStacking.Benchmarks.Layout;

internal sealed class LayoutSpeed : IBenchmarkCommand
{
    public string Name => "layout";

    public string Summary => "The search of a rectangle against the last release's. It can take another commit or a BlockStacking.dll.";

    public void Run(string[] args)
    {
        var today = LayoutWorkload.Seconds("Today's search", LayoutWorkload.Search);
        Console.WriteLine($"Earlier over today: {LayoutWorkload.EarlierSeconds(LayoutWorkload.Search, args) / today:F1}");
    }
}
