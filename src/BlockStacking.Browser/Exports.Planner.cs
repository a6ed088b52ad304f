using System.Runtime.InteropServices.JavaScript;
using BlockStacking.WebAssembly.PlannerSteps;

namespace BlockStacking.WebAssembly;

// The planner's calls, which PlannerDesk describes.
internal static partial class Exports
{
    private static PlannerDesk Desk => field ??= new PlannerDesk(TellNews);

    [JSExport]
    public static string PutFile(string name, byte[] content, string[] keep)
    {
        Desk.PutFile(name, content, keep);
        return "null";
    }

    [JSExport]
    public static string ReadStock(string request) => Desk.ReadStock(request);

    [JSExport]
    public static string FindDepth(string request) => Desk.FindDepth(request);

    [JSExport]
    public static string OpenHall(string request, string name, byte[] content) => PlannerDesk.OpenHall(request, name, content);

    [JSExport]
    public static string CheckHall(string request) => PlannerDesk.CheckHall(request);

    [JSExport]
    public static string PlanLayouts(string request, string hallName) => Desk.PlanLayouts(request, hallName);

    [JSExport]
    public static string Download(string request, string kind, int layout) => Desk.Download(request, kind, layout);

    [JSImport("tellNews", "page")]
    private static partial void TellNews(string json);
}
