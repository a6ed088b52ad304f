using System.Globalization;

namespace BlockStacking.Notebooks.Running;

/// <summary>C# that the runner itself runs inside a kernel.</summary>
internal static class KernelScripts
{
    /// <summary>Drops every variable, type and <c>using</c> that was defined after <see cref="Start"/>.</summary>
    /// <remarks>
    /// The kernel keeps these in one chain of script states, and has no command to go back along it. So this sets the
    /// property by reflection, just before the next submission reads it.
    /// </remarks>
    public const string Forget = """
        {
            var csharp = (Microsoft.DotNet.Interactive.CSharp.CSharpKernel)Microsoft.DotNet.Interactive.Kernel.Current;
            var property = csharp.GetType().GetProperty("ScriptState");
            var start = System.AppContext.GetData("blockstack.start");
            var isDue = true;
            csharp.AddMiddleware((command, context, next) =>
            {
                if (isDue)
                {
                    isDue = false;
                    property.SetValue(csharp, start);
                }

                return next(command, context);
            });
        }
        """;

    /// <summary>Fails unless <see cref="Forget"/> has taken effect.</summary>
    public const string ConfirmForgotten = """
        if (((Microsoft.DotNet.Interactive.CSharp.CSharpKernel)Microsoft.DotNet.Interactive.Kernel.Current).ScriptState
            != System.AppContext.GetData("blockstack.start"))
        {
            throw new System.InvalidOperationException();
        }
        """;

    /// <summary>
    /// Notes the state to go back to, and ties the kernel's life to this process. The kernel outlives a closed input, and
    /// this ends it even where the tool is killed outright and can clean up nothing.
    /// </summary>
    public static readonly string Start = string.Create(CultureInfo.InvariantCulture, $$"""
        System.AppContext.SetData(
            "blockstack.start",
            ((Microsoft.DotNet.Interactive.CSharp.CSharpKernel)Microsoft.DotNet.Interactive.Kernel.Current).ScriptState);
        new System.Threading.Thread(() =>
        {
            try { System.Diagnostics.Process.GetProcessById({{Environment.ProcessId}}).WaitForExit(); }
            finally { System.Diagnostics.Process.GetCurrentProcess().Kill(); }
        }) { IsBackground = true }.Start();
        """);
}
