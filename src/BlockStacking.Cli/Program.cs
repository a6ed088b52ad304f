using System.Globalization;
using System.Runtime.InteropServices;
using BlockStacking.Cli;
using BlockStacking.Cli.Terminal;
using BlockStacking.Files;

// The same digits and decimal point in every locale.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
var console = new Utf8Console();

// System.CommandLine sees to Ctrl-C and SIGTERM. These two are a closed window or connection, and Ctrl-\ or Ctrl-Break.
var hangUp = new CancellationTokenSource();
using var onHangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => StopAfterHangUp());
using var onQuit = PosixSignalRegistration.Create(PosixSignal.SIGQUIT, _ => TidyUp());
try
{
    return await Tool.RunAsync(args, Console.Out, Console.Error, hangUp.Token);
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
    OutputFile.DiscardUnfinished();
    console.Dispose();
}
