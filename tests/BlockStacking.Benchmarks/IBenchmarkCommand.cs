namespace BlockStacking.Benchmarks;

/// <summary>A benchmark that does its own timing and prints ratios. The program finds every class that implements this.</summary>
internal interface IBenchmarkCommand
{
    /// <summary>The word that runs it.</summary>
    string Name { get; }

    /// <summary>What it measures, in a line.</summary>
    string Summary { get; }

    /// <summary>Runs with the arguments that follow the name, or with none when every benchmark is run.</summary>
    void Run(string[] args);
}
