using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Running;
using BlockStacking.Benchmarks.Simulation;

var config = DefaultConfig.Instance.WithArtifactsPath(Path.Combine("artifacts", "benchmarks"));
if (args is not ["cores"])
{
    BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(args is [] ? ["--filter", "*"] : args, config);
}

if (args is [] or ["cores"])
{
    CoreScaling.Report();
}
