namespace MiniCompiler.Hosting;

/// <summary>Files by their paths. A failure is the exception that <see cref="FileStream"/> would throw.</summary>
internal abstract class FileSystem
{
    /// <summary>The same for all the ways to write a path.</summary>
    public abstract string FullPath(string path);

    public abstract bool IsFolder(string path);

    /// <summary>The names of the files in a folder; none if there is no such folder.</summary>
    public abstract IEnumerable<string> NamesIn(string folder);

    /// <summary>The stream has no buffer, and others may use the file meanwhile.</summary>
    public abstract Stream Open(string path, FileMode mode, FileAccess access);

    public abstract void Delete(string path);

    /// <summary>The text that stands in for a source file, and needs no decoding; mostly null.</summary>
    public virtual string? UnsavedText(string path) => null;
}
