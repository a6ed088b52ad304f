using ExcelDataReader.Exceptions;

namespace BlockStacking.Files.Reading;

/// <summary>Parsers report a damaged file with whatever exception they happen to meet. This makes it a message.</summary>
internal static class Damage
{
    public static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException)
        {
            throw new InvalidInputException("The workbook is protected by a password.", "Save a copy without one.");
        }
        catch (Exception damage) when (damage is not (InvalidInputException or OperationCanceledException or OutOfMemoryException))
        {
            throw new InvalidInputException(
                $"The file is damaged, or is not a workbook ({damage.Message.TrimEnd('.')}).", "Save it again as xlsx or CSV.");
        }
    }
}
