using BlockStacking.Notebooks.Platform;

namespace BlockStacking.Notebooks.Doctor;

/// <summary>The .NET SDK as an editor finds it: through the <c>dotnet</c> command on the PATH.</summary>
internal static class DotnetSdk
{
    private const string Subject = ".NET SDK";
    private const string Install = "Install the .NET 10 SDK from https://dotnet.microsoft.com/download, and open a new terminal.";

    public static async Task<Diagnosis> ExamineAsync(CancellationToken cancellation)
    {
        if (ChildProcess.Find("dotnet") is not { } dotnet)
        {
            return new Diagnosis(Subject, "There is no dotnet command on the PATH, where VS Code and Jupyter look.") { Remedy = Install };
        }

        try
        {
            return Judge(await ListAsync("--list-sdks"), await ListAsync("--list-runtimes"));
        }
        catch (NotebookException failure)
        {
            return new Diagnosis(Subject, failure.Message) { Remedy = Install };
        }

        Task<string> ListAsync(string option) =>
            ChildProcess.RunAsync(ChildProcess.Command(dotnet, "", [option]), $"{dotnet} does not run.", cancellation);
    }

    /// <param name="sdks">What <c>dotnet --list-sdks</c> printed.</param>
    /// <param name="runtimes">What <c>dotnet --list-runtimes</c> printed.</param>
    public static Diagnosis Judge(string sdks, string runtimes)
    {
        var versions = sdks.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(' ')[0]);
        if (versions.LastOrDefault(version => version.StartsWith("10.", StringComparison.Ordinal)) is not { } found)
        {
            return new Diagnosis(Subject, "The dotnet command on the PATH has no SDK of version 10.") { Remedy = Install };
        }

        // Some Linux distributions package this runtime apart from the SDK.
        return runtimes.Contains("Microsoft.AspNetCore.App 10.", StringComparison.Ordinal)
            ? new Diagnosis(Subject, found)
            : new Diagnosis(Subject, $"SDK {found} is there, but the kernel also needs ASP.NET Core 10.")
            {
                Remedy = "Install the ASP.NET Core 10 runtime.",
            };
    }
}
