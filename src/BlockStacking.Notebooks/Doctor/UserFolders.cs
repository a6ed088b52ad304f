using System.Runtime.InteropServices;

namespace BlockStacking.Notebooks.Doctor;

/// <summary>Where VS Code, Jupyter and the .NET SDK keep a user's data.</summary>
/// <param name="system">Windows, macOS, or anything else for Linux.</param>
/// <param name="home">The user's home folder.</param>
/// <param name="environment">Looks up an environment variable.</param>
internal sealed class UserFolders(OSPlatform system, string home, Func<string, string?> environment)
{
    /// <summary>The user data folder of each edition of VS Code, whether or not it is there. The usual one is first.</summary>
    public IEnumerable<string> VsCode
    {
        get
        {
            string[] editions = ["Code", "Code - Insiders", "VSCodium"];
            string[] portable = Variable("VSCODE_PORTABLE") is { } folder ? [Path.Combine(folder, "user-data")] : [];
            return
            [
                .. editions.Select(edition => Path.Combine(ApplicationData, edition)),
                .. portable,
                Path.Combine(home, ".vscode-server", "data"),
                Path.Combine(home, ".var", "app", "com.visualstudio.code", "config", "Code"),
            ];
        }
    }

    public string Jupyter => Variable("JUPYTER_DATA_DIR") ?? system switch
    {
        _ when system == OSPlatform.Windows => Path.Combine(ApplicationData, "jupyter"),
        _ when system == OSPlatform.OSX => Path.Combine(home, "Library", "Jupyter"),
        _ => Path.Combine(Variable("XDG_DATA_HOME") ?? Path.Combine(home, ".local", "share"), "jupyter"),
    };

    public string Dotnet => Path.Combine(Variable("DOTNET_CLI_HOME") ?? home, ".dotnet");

    private string ApplicationData => system switch
    {
        _ when system == OSPlatform.Windows => Variable("APPDATA") ?? Path.Combine(home, "AppData", "Roaming"),
        _ when system == OSPlatform.OSX => Path.Combine(home, "Library", "Application Support"),
        _ => Variable("XDG_CONFIG_HOME") ?? Path.Combine(home, ".config"),
    };

    public static UserFolders OfThisMachine() => new(
        Array.Find([OSPlatform.Windows, OSPlatform.OSX], RuntimeInformation.IsOSPlatform),
        Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify),
        Environment.GetEnvironmentVariable);

    /// <summary>An empty variable counts as unset.</summary>
    private string? Variable(string name) => environment(name) is { Length: > 0 } value ? value : null;
}
