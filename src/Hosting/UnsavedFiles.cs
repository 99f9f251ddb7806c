namespace MiniCompiler.Hosting;

/// <summary>
/// An editor's buffers, laid over the saved files. The compiler sees the buffers, even those that have no file yet; a
/// running program opens what is saved. It never changes, so a compilation sees one state of all the buffers.
/// </summary>
/// <param name="buffers">Their texts, by their paths.</param>
internal sealed class UnsavedFiles(FileSystem saved, IEnumerable<KeyValuePair<string, string>> buffers) : FileSystem
{
    private static readonly StringComparer Names =
        OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    private readonly Dictionary<string, string> texts =
        buffers.ToDictionary(buffer => saved.FullPath(buffer.Key), buffer => buffer.Value, Names);

    public override string FullPath(string path) => saved.FullPath(path);

    public override bool IsFolder(string path) => saved.IsFolder(path);

    public override IEnumerable<string> NamesIn(string folder) => saved.NamesIn(folder).Union(
        texts.Keys.Select(path => Path.GetFileName(path))
            .Where(name => texts.ContainsKey(FullPath(Path.Join(folder, name)))),
        Names);

    public override Stream Open(string path, FileMode mode, FileAccess access) => saved.Open(path, mode, access);

    public override void Delete(string path) => saved.Delete(path);

    public override string? UnsavedText(string path) => texts.GetValueOrDefault(FullPath(path));
}
