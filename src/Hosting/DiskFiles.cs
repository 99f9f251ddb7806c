namespace MiniCompiler.Hosting;

internal sealed class DiskFiles : FileSystem
{
    public override string FullPath(string path) => Path.GetFullPath(path);

    public override bool IsFolder(string path) => Directory.Exists(path);

    public override IEnumerable<string> NamesIn(string folder) => IsFolder(folder)
        ? Directory.EnumerateFiles(folder, "*", new EnumerationOptions { AttributesToSkip = 0 })
            .Select(file => Path.GetFileName(file))
        : [];

    public override Stream Open(string path, FileMode mode, FileAccess access) =>
        new FileStream(path, mode, access, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    public override void Delete(string path)
    {
        if (!Path.Exists(path))
            throw new FileNotFoundException(null, path);
        File.Delete(path);
    }
}
