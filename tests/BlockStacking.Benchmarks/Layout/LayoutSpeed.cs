namespace BlockStacking.Benchmarks.Layout;

internal sealed class LayoutSpeed : IBenchmarkCommand
{
    public string Name => "layout";

    public string Summary => "The search of a rectangle against the last release's. It can take another commit or a BlockStacking.dll.";

    public void Run(string[] args) => LayoutWorkload.AgainstEarlier(LayoutWorkload.Search, args);
}
