using System.Globalization;
using System.Runtime.InteropServices;
using BlockStacking.Cli.Terminal;
using BlockStacking.Files;

namespace BlockStacking.Cli;

/// <summary>The tool as a whole process: its culture, its console and the signals that end it.</summary>
internal static class ToolProcess
{
    public static int Run(string[] args)
    {
        // The same digits and decimal point in every locale.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        WarmUp.StartFor(args);
        var console = new Utf8Console();

        // System.CommandLine sees to Ctrl-C and SIGTERM. These two are a closed window or connection, and Ctrl-\ or Ctrl-Break.
        var hangUp = new CancellationTokenSource();
        using var onHangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => StopAfterHangUp());
        using var onQuit = PosixSignalRegistration.Create(PosixSignal.SIGQUIT, _ => TidyUp());
        try
        {
            return Tool.RunAsync(args, Console.Out, Console.Error, hangUp.Token).GetAwaiter().GetResult();
        }
        catch (IOException)
        {
            // Not even the error could be printed: the terminal has gone.
            return ExitCodes.Failure;
        }
        finally
        {
            TidyUp();
        }

        // The process ends when a handler returns, so this one first gives the work time to stop. Windows allows five seconds.
        void StopAfterHangUp()
        {
            _ = hangUp.CancelAsync();
            Thread.Sleep(TimeSpan.FromSeconds(4));
            TidyUp();
        }

        void TidyUp()
        {
            Draft.DiscardAllAndRefuseMore();
            console.Dispose();
        }
    }
}
