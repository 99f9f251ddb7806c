using System.Text;
using MiniCompiler.Hosting;
using MiniCompiler.Text;

namespace MiniCompiler.Driver;

/// <summary>Reads the source files of one compilation, each once, and remembers which they were.</summary>
/// <param name="encoding">Overrides detection.</param>
internal sealed class SourceReader(Host host, Encoding? encoding)
{
    private readonly Dictionary<string, SourceFile> files = [];

    /// <summary>No output may replace one of these.</summary>
    public IEnumerable<string> Paths => files.Keys;

    public IEnumerable<string> NamesIn(string folder) => host.Files.NamesIn(folder);

    /// <summary>Messages name the file by the path under which it was first read.</summary>
    public SourceFile Read(string path)
    {
        host.Cancellation.ThrowIfCancellationRequested();
        var fullPath = FileAccessException.Guard(host.Files, "read", path, () => host.Files.FullPath(path));
        if (!files.TryGetValue(fullPath, out var file))
            files[fullPath] = file = Unsaved(path) ?? Saved(path);
        return file;
    }

    private SourceFile? Unsaved(string path) => FileAccessException.Guard(host.Files, "read", path, () =>
        host.Files.UnsavedText(path) is not { } text ? null
        : text.Length <= InputFile.LargestSize ? SourceDecoder.FromText(path, text)
        : throw InputFile.TooLarge());

    private SourceFile Saved(string path) => SourceDecoder.Decode(path, InputFile.Read(host.Files, path), encoding);
}
