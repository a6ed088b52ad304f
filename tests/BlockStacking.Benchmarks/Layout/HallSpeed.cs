using BlockStacking.Layout;

namespace BlockStacking.Benchmarks.Layout;

internal sealed class HallSpeed : IBenchmarkCommand
{
    public string Name => "layout-hall";

    public string Summary => "Designing a hall with columns, and one of ten times the floor and the SKUs, against the last release.";

    public void Run(string[] args)
    {
        var usual = LayoutWorkload.AgainstEarlier(Usual, args);
        var large = LayoutWorkload.Seconds("Ten times the floor", () => Design(times: 10));
        Console.WriteLine($"Ten times the floor over the hall: {large / usual:F1}");
    }

    /// <summary>A hall of 8,100 positions.</summary>
    public static string Usual() => Design(times: 1);

    // An L of the size of WEPAStacks, with as many doors.
    private static string Design(int times)
    {
        FloorPoint At(double x, double y) => new(Math.Round(x * Math.Sqrt(times)), Math.Round(y * Math.Sqrt(times)));
        Door[] doors =
        [
            .. Enumerable.Range(0, 4).Select(i => new Door(At(0, 10 + (18 * i)), DoorUse.In)),
            .. Enumerable.Range(0, 10).Select(i => new Door(At(68 + (5.5 * i), 13), DoorUse.Out)),
        ];
        var hall = new Hall([At(0, 0), At(64, 0), At(64, 13), At(123, 13), At(123, 72), At(0, 72)], doors, aisle: 3)
        {
            Columns = new ColumnGrid(new FloorPoint(20, 19), SpacingX: 20, SpacingY: 15, SizeX: 0.5, SizeY: 0.5),
        };
        var answer = LayoutPlanner.Design(LayoutWorkload.Skus(times * LayoutWorkload.SkuCount), hall);
        return $"{answer.Best}; {answer.Tried} tried";
    }
}
