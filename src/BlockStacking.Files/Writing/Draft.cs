using System.Runtime.Versioning;

namespace BlockStacking.Files;

/// <summary>A hidden file that either takes the place of the real one or is deleted.</summary>
internal sealed class Draft : IDisposable
{
    private static readonly Lock Gate = new();
    private static readonly HashSet<string> Unfinished = [];
    private static bool processIsEnding;

    private readonly string path;

    // Other threads may still be writing when the process ends.
    static Draft() => AppDomain.CurrentDomain.ProcessExit += (_, _) => DiscardAllAndRefuseMore();

    /// <param name="folder">Where to make it. A rename is atomic only within one disk.</param>
    /// <param name="permissionsFrom">The file that it will replace, which need not exist.</param>
    public Draft(string folder, string permissionsFrom)
    {
        path = Path.Combine(folder, $".{Path.GetRandomFileName()}.partial");
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.ReadWrite, Share = FileShare.Delete };
        if (!OperatingSystem.IsWindows() && File.Exists(permissionsFrom))
        {
            // A private file's contents are private from the first byte.
            options.UnixCreateMode = File.GetUnixFileMode(permissionsFrom);
        }

        lock (Gate)
        {
            if (processIsEnding)
            {
                throw new OperationCanceledException();
            }

            Stream = new FileStream(path, options);
            Unfinished.Add(path);
        }
    }

    public FileStream Stream { get; }

    /// <summary>Deletes every draft that there is now.</summary>
    public static void DiscardAll()
    {
        lock (Gate)
        {
            foreach (var draft in Unfinished)
            {
                Delete(draft);
            }

            Unfinished.Clear();
        }
    }

    /// <summary>For a process that is ending, in which another thread might begin a draft and never finish it.</summary>
    public static void DiscardAllAndRefuseMore()
    {
        lock (Gate)
        {
            processIsEnding = true;
            DiscardAll();
        }
    }

    /// <exception cref="OperationCanceledException">The draft was discarded.</exception>
    public void MoveTo(string target)
    {
        Stream.Dispose();
        lock (Gate)
        {
            if (!Unfinished.Contains(path))
            {
                throw new OperationCanceledException();
            }

            Replace(target);
        }
    }

    public void Dispose()
    {
        try
        {
            Stream.Dispose();
        }
        finally
        {
            lock (Gate)
            {
                Delete(path);
                Unfinished.Remove(path);
            }
        }
    }

    private static void Delete(string draft)
    {
        try
        {
            File.Delete(draft);
        }
        catch (Exception failure) when (WriteFailure.Is(failure))
        {
            // This must not hide the failure that led here.
        }
    }

    private void Replace(string target)
    {
        if (!File.Exists(target))
        {
            File.Move(path, target, overwrite: true);
        }
        else if (OperatingSystem.IsWindows())
        {
            ReplaceKeepingAccessList(target);
        }
        else
        {
            CopyPermissionsFrom(target);
            File.Move(path, target, overwrite: true);
        }
    }

    // The umask may have taken some of them away when the draft was made.
    [UnsupportedOSPlatform("windows")]
    private void CopyPermissionsFrom(string target)
    {
        try
        {
            File.SetUnixFileMode(path, File.GetUnixFileMode(target));
        }
        catch (Exception failure) when (WriteFailure.Is(failure))
        {
            // Some disks, such as memory sticks and network shares, have no permissions to set.
        }
    }

    private void ReplaceKeepingAccessList(string target)
    {
        try
        {
            File.Replace(path, target, destinationBackupFileName: null, ignoreMetadataErrors: true);
        }
        catch (IOException) when (!File.Exists(target))
        {
            // Windows can fail between removing the old file and renaming the new one.
            File.Move(path, target);
        }
    }
}
