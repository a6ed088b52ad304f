using BlockStacking.Simulation;

namespace BlockStacking.Tests.Model;

public class ProgressTests
{
    [Theory]
    [InlineData(2, double.PositiveInfinity)]
    [InlineData(2, 200)]
    [InlineData(500, 200)]
    [InlineData(500, 50)]
    public void A_long_run_reports_before_it_ends(int batch, double productionRate)
    {
        // The slow SKU sets the horizon, 100 × 50 / 0.001, in which the other makes up to a billion movements.
        Sku[] skus = [new("fast", batch, 100, 3, productionRate), new("slow", 50, 0.001, 3)];
        var shares = new List<double>();
        using var stop = new CancellationTokenSource();
        var progress = new Listener(share =>
        {
            shares.Add(share);
            stop.Cancel();
        });
        var oneRun = new SimulationSettings { Replications = 1, Threads = 1 };

        Assert.Throws<OperationCanceledException>(() =>
            Simulator.Run(new Warehouse(3), skus, settings: oneRun, progress: progress, cancellation: stop.Token));

        // One or two million movements, of 0.5 or 1 billion.
        Assert.InRange(Assert.Single(shares), 0.001, 0.004);
    }

    [Fact]
    public void A_simulation_s_share_only_rises_and_ends_at_exactly_one()
    {
        Sku[] skus = [new("long", 500, 1, 3, 2), new("short", 7, 0.001, 3)];
        var shares = new List<double>();

        Simulator.Run(
            new Warehouse(3), skus, settings: new() { Replications = 9, Horizon = 1.2e6, Threads = 3 }, progress: new Listener(shares.Add));

        Assert.True(shares.Count > 2 * 9);
        Assert.Equal(shares.Order(), shares);
        Assert.Equal(1, shares[^1]);
    }

    [Fact]
    public void Parts_count_by_their_amounts_and_a_late_report_takes_nothing_back()
    {
        var shares = new List<double>();
        var meter = new WorkMeter(new Listener(shares.Add), total: 8);
        var small = meter.Part(2);
        var large = meter.Part(4);

        small.Report(0.5);
        large.Report(0.75);
        large.Report(0.25);
        small.Report(7);
        meter.Finish();

        Assert.Equal([1 / 8d, 4 / 8d, 5 / 8d, 1], shares);
    }

    [Fact]
    public void A_log_speaks_once_the_quiet_time_is_over_then_at_each_tenth_or_half_minute()
    {
        var clock = new SetClock();
        var lines = new List<string>();
        var log = new ProgressLog("Planning", TimeSpan.FromSeconds(1), lines.Add, clock);

        (int Second, double Share)[] reports = [(0, 0), (2, 1 / 8192d), (20, 0.01), (33, 1 / 16d), (40, 1 / 8d), (41, 0.19), (45, 0.5)];
        foreach (var (second, share) in reports)
        {
            clock.Seconds = second;
            log.Report(share);
        }

        // Left: 2 × 8191 s, 33 × 15 s, 40 × 7 s and 45 s.
        Assert.Equal(
            ["Planning: 0%, 4.6 h left", "Planning: 6%, 8 min left", "Planning: 12%, 5 min left", "Planning: 50%, 45 s left"], lines);
    }

    [Fact]
    public void The_time_taken_to_get_ready_is_not_taken_for_the_pace()
    {
        var clock = new SetClock();
        var lines = new List<string>();
        var log = new ProgressLog("Reading", TimeSpan.FromSeconds(1), lines.Add, clock);

        clock.Seconds = 60;
        log.Report(1 / 16d);
        clock.Seconds = 62;
        log.Report(1 / 8d);

        // A sixteenth took 2 s, and fourteen are left.
        Assert.Equal(["Reading: 12%, 28 s left"], lines);
    }

    private sealed class Listener(Action<double> report) : IProgress<double>
    {
        public void Report(double value) => report(value);
    }

    private sealed class SetClock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
