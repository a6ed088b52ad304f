using System.Diagnostics;
using System.Text.Json;
using BlockStacking.Simulation;

namespace BlockStacking.Benchmarks.Simulation;

/// <summary>The SimPy baseline in a Python process that stays up, so that starting it is not timed.</summary>
internal sealed class SimPyProcess : IDisposable
{
    private readonly Process python;

    private SimPyProcess(string interpreter)
    {
        var script = Path.Combine(AppContext.BaseDirectory, "Simulation", "algorithm1_simpy.py");
        python = Process.Start(
            new ProcessStartInfo(interpreter, [script]) { RedirectStandardInput = true, RedirectStandardOutput = true });
    }

    /// <summary>The first Python on the search path that has SimPy, or null.</summary>
    public static string? Interpreter { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "python.exe" : "python3"))
        .FirstOrDefault(path => File.Exists(path) && HasSimPy(path));

    public TimeSpan ProcessorTime
    {
        get
        {
            python.Refresh();
            return python.TotalProcessorTime;
        }
    }

    public static SimPyProcess Start() => new(Interpreter);

    public double[] MeanLanes(Sku sku, IEnumerable<int> depths, SimulationSettings settings, int replication = 0)
    {
        python.StandardInput.WriteLine(JsonSerializer.Serialize(new
        {
            batch = sku.Batch,
            stack_height = sku.StackHeight,
            arrival_gap = 1 / sku.ProductionRate,
            demand_gap = 1 / sku.DemandRate,
            batch_spread = settings.Variability.BatchSpread,
            demand_spread = settings.Variability.DemandSpread,
            production_spread = settings.Variability.ProductionSpread,
            exponential = settings.Variability.Demand == Distribution.Exponential,
            horizon = settings.Horizon,
            warm_up = settings.WarmUp,
            depths,
            replication,
        }));
        return JsonSerializer.Deserialize<double[]>(python.StandardOutput.ReadLine());
    }

    public void Dispose()
    {
        python.StandardInput.Close();
        python.WaitForExit();
        python.Dispose();
    }

    private static bool HasSimPy(string interpreter)
    {
        using var probe = Process.Start(new ProcessStartInfo(interpreter, ["-c", "import simpy"]) { RedirectStandardError = true });
        probe.StandardError.ReadToEnd();
        probe.WaitForExit();
        return probe.ExitCode == 0;
    }
}
