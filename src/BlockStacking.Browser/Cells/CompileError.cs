using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace BlockStacking.WebAssembly.Cells;

/// <summary>One of the compiler's errors. Lines and characters count from 0.</summary>
internal sealed record CompileError(string Code, string Message, LinePositionSpan Span)
{
    public static CompileError Of(Diagnostic error) =>
        new(error.Id, error.GetMessage(CultureInfo.InvariantCulture), error.Location.GetLineSpan().Span);
}
