using System.Net;
using System.Net.Sockets;

namespace BlockStacking.Notebooks.Tests;

/// <summary>The plainest of hosts, on loopback: it serves a folder under a path, with no compression and no special headers.</summary>
internal sealed class StaticHost : IDisposable
{
    private const string Prefix = "/some/course/";

    private static readonly Dictionary<string, string> Types =
        new() { [".html"] = "text/html", [".js"] = "text/javascript", [".css"] = "text/css" };

    private readonly HttpListener listener = new();
    private readonly string folder;
    private readonly Uri root;

    public StaticHost(string folder)
    {
        this.folder = folder;
        root = new Uri($"http://127.0.0.1:{FreePort()}{Prefix}");
        listener.Prefixes.Add(root.AbsoluteUri);
        listener.Start();
        _ = ServeAsync();
    }

    public Uri AddressOf(string file) => new(root, file);

    public void Dispose() => listener.Close();

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private async Task ServeAsync()
    {
        while (listener.IsListening)
        {
            _ = AnswerAsync(await listener.GetContextAsync());
        }
    }

    private async Task AnswerAsync(HttpListenerContext call)
    {
        using var response = call.Response;
        var path = Path.Combine(folder, Uri.UnescapeDataString(call.Request.Url.AbsolutePath[Prefix.Length..]));
        if (!File.Exists(path))
        {
            response.StatusCode = 404;
            return;
        }

        response.ContentType = Types.GetValueOrDefault(Path.GetExtension(path), "application/octet-stream");
        await response.OutputStream.WriteAsync(await File.ReadAllBytesAsync(path));
    }
}
