using System.Text.RegularExpressions;

namespace BlockStacking.Files;

/// <summary>Says why a file cannot be written, by the name that the user gave it. The system's own message names our draft.</summary>
internal static partial class WriteFailure
{
    // An IOException's HResult is errno on Unix, and the error's number under this prefix on Windows.
    private const int Windows = unchecked((int)0x8007_0000);
    private const int SharingViolation = Windows | 32;
    private const int LockViolation = Windows | 33;
    private const int CannotRemoveReplaced = Windows | 1175;
    private const int WindowsDiskFull = Windows | 112;
    private const int UnixDiskFull = 28;
    private const int UnixReadOnlyDisk = 30;

    private static readonly int UnixLocked = OperatingSystem.IsLinux() ? 11 : 35;

    public static bool Is(Exception failure) => failure is IOException or UnauthorizedAccessException;

    /// <summary>The same kind of exception, in our words.</summary>
    public static Exception Reworded(string path, Exception failure)
    {
        var message = Explain(path, failure).ToString();
        return failure switch
        {
            UnauthorizedAccessException => new UnauthorizedAccessException(message, failure),
            DirectoryNotFoundException => new DirectoryNotFoundException(message, failure),
            PathTooLongException => new PathTooLongException(message, failure),
            _ => new IOException(message, failure) { HResult = failure.HResult },
        };
    }

    public static InputProblem Explain(string path, Exception failure)
    {
        var (cause, remedy) = CauseAndRemedy(path, failure);
        return new InputProblem($"'{path}' cannot be written. {cause}", remedy);
    }

    private static (string Cause, string Remedy) CauseAndRemedy(string path, Exception failure)
    {
        const string AnotherFolder = "Choose another folder.";
        var isHeld = failure.HResult is SharingViolation or LockViolation or CannotRemoveReplaced || failure.HResult == UnixLocked;
        return failure switch
        {
            _ when isHeld => ("Another program has it open.", "Please close it there, or choose another name."),
            _ when Directory.Exists(path) => ("It is a folder.", "Choose another name."),
            UnauthorizedAccessException when IsReadOnly(path) => ("It is read-only.", "Make it writable, or choose another name."),
            UnauthorizedAccessException => ("You have no permission to write in its folder.", AnotherFolder),
            PathTooLongException => ("Its name is too long.", "Choose a shorter one."),
            FileNotFoundException or DirectoryNotFoundException => ("Its folder cannot be made, or takes no files.", AnotherFolder),
            { HResult: UnixDiskFull or WindowsDiskFull } => ("The disk is full.", "Make room, or choose a folder on another disk."),
            { HResult: UnixReadOnlyDisk } => ("The disk is read-only.", AnotherFolder),
            _ => (SystemsWords(failure), "Choose another name or folder."),
        };
    }

    private static bool IsReadOnly(string path) => new FileInfo(path) is { Exists: true, IsReadOnly: true };

    private static string SystemsWords(Exception failure) => $"{QuotedDraft().Replace(failure.Message, "").TrimEnd('.')}.";

    [GeneratedRegex(@"[ :]*'.*\.partial'")]
    private static partial Regex QuotedDraft();
}
