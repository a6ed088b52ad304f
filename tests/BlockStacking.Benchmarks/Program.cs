using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Running;
using BlockStacking.Benchmarks;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
var assembly = typeof(Program).Assembly;
var commands = assembly.GetTypes()
    .Where(type => type.IsAssignableTo(typeof(IBenchmarkCommand)) && !type.IsAbstract)
    .Select(type => (IBenchmarkCommand)Activator.CreateInstance(type)!)
    .OrderBy(command => command.Name, StringComparer.Ordinal)
    .ToList();

if (args is [])
{
    RunBenchmarkDotNet(["--filter", "*"]);
    foreach (var command in commands)
    {
        Console.WriteLine($"{Environment.NewLine}{command.Name}: {command.Summary}");
        command.Run([]);
    }
}
else if (args[0].StartsWith('-'))
{
    RunBenchmarkDotNet(args);
}
else if (commands.Find(command => command.Name == args[0]) is { } chosen)
{
    chosen.Run(args[1..]);
}
else
{
    Console.WriteLine("Give one of these, or BenchmarkDotNet's options (such as --filter '*Simulator*'), or nothing to run everything.");
    commands.ForEach(command => Console.WriteLine($"  {command.Name,-12} {command.Summary}"));
    Environment.ExitCode = args is ["list"] ? 0 : 2;
}

void RunBenchmarkDotNet(string[] options)
{
    var config = DefaultConfig.Instance.WithArtifactsPath(Path.Combine("artifacts", "benchmarks"));
    BenchmarkSwitcher.FromAssembly(assembly).Run(options, config);
}
