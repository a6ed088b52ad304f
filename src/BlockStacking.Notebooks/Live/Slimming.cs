using System.Buffers.Binary;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace BlockStacking.Notebooks.Live;

/// <summary>Overwrites with noughts, which gzip to nothing, the parts of an assembly that a browser never reads.</summary>
internal static class Slimming
{
    /// <summary>The publisher's signature, the data that is for the F# compiler, and the files that the site's builder embeds.</summary>
    public static byte[] Of(byte[] assembly)
    {
        using var file = new PEReader(new MemoryStream(assembly));
        var metadata = file.GetMetadataReader();
        var headers = file.PEHeaders;
        var slim = assembly.ToArray();

        // Unlike the other directories, this one is given by its place in the file.
        var signature = headers.PEHeader?.CertificateTableDirectory ?? default;
        Array.Clear(slim, signature.RelativeVirtualAddress, signature.Size);

        var isBuilder = metadata.GetString(metadata.GetAssemblyDefinition().Name) == typeof(Slimming).Assembly.GetName().Name;
        headers.TryGetDirectoryOffset(headers.CorHeader?.ResourcesDirectory ?? default, out var resources);
        foreach (var resource in metadata.ManifestResources.Select(metadata.GetManifestResource))
        {
            if (isBuilder || IsForFSharpCompiler(metadata.GetString(resource.Name)))
            {
                var start = resources + (int)resource.Offset;
                Array.Clear(slim, start + sizeof(int), BinaryPrimitives.ReadInt32LittleEndian(slim.AsSpan(start)));
            }
        }

        return slim;
    }

    private static bool IsForFSharpCompiler(string resource) =>
        resource.StartsWith("FSharpSignature", StringComparison.Ordinal)
        || resource.StartsWith("FSharpOptimization", StringComparison.Ordinal);
}
