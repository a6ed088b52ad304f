namespace BlockStacking.Cli.Terminal;

/// <summary>What the tool tells the shell when it ends.</summary>
internal static class ExitCodes
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int BadInput = 2;
}
