using BlockStacking.Files;

namespace BlockStacking.Cli.Options;

/// <summary>Ends a command whose files have problems or leave questions open.</summary>
internal sealed class UnreadInputException(Inspection inspection) : Exception("The files could not be read as they are.")
{
    public Inspection Inspection => inspection;
}
