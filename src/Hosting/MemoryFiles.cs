using System.Text;

namespace MiniCompiler.Hosting;

/// <summary>
/// Files that exist only in this object. Paths start from the root, and a folder exists while it holds a file.
/// </summary>
/// <param name="capacity">The bytes that all files together may have; a write beyond that finds the disk full.</param>
internal sealed class MemoryFiles(int capacity = 64 << 20) : FileSystem
{
    /// <summary>What an empty file counts for, beside its name.</summary>
    private const int EntrySize = 256;

    private readonly Dictionary<string, MemoryStream> contents = [];
    private long used;

    public void WriteText(string path, string text)
    {
        using var file = Open(path, FileMode.Create, FileAccess.Write);
        file.Write(Encoding.UTF8.GetBytes(text));
    }

    public byte[] ReadBytes(string path) => Find(path).ToArray();

    public override string FullPath(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        List<string> steps = [];
        foreach (var step in path.Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (step is not ("." or ".."))
                steps.Add(step);
            else if (step == ".." && steps.Count > 0)
                steps.RemoveAt(steps.Count - 1);
        }
        return $"/{string.Join('/', steps)}";
    }

    public override bool IsFolder(string path) => FullPath(path) == "/" || Below(path).Any();

    public override IEnumerable<string> NamesIn(string folder) => [.. Below(folder).Where(rest => !rest.Contains('/'))];

    public override Stream Open(string path, FileMode mode, FileAccess access)
    {
        var fullPath = FullPath(path);
        if (mode != FileMode.Open && !contents.ContainsKey(fullPath) && !IsFolder(path))
        {
            Use(EntrySize + fullPath.Length);
            contents[fullPath] = new MemoryStream();
        }
        var file = new OpenFile(this, Find(path), access);
        if (mode == FileMode.Create)
            file.SetLength(0);
        return file;
    }

    public override void Delete(string path)
    {
        var content = Find(path);
        Use(-(content.Length + EntrySize + FullPath(path).Length));
        content.SetLength(0);
        content.Capacity = 0;
        contents.Remove(FullPath(path));
    }

    private MemoryStream Find(string path) => contents.GetValueOrDefault(FullPath(path))
        ?? throw (IsFolder(path) ? new UnauthorizedAccessException() : new FileNotFoundException(null, path));

    private IEnumerable<string> Below(string folder)
    {
        var prefix = $"{FullPath(folder).TrimEnd('/')}/";
        return contents.Keys.Where(path => path.StartsWith(prefix, StringComparison.Ordinal))
            .Select(path => path[prefix.Length..]);
    }

    private void Use(long bytes) =>
        used += bytes <= capacity - used ? bytes : throw new IOException("there is no room for more");

    /// <summary>One position in a content, which others may have open too.</summary>
    private sealed class OpenFile(MemoryFiles files, MemoryStream content, FileAccess access) : Stream
    {
        public override bool CanRead => access.HasFlag(FileAccess.Read);

        public override bool CanWrite => access.HasFlag(FileAccess.Write);

        public override bool CanSeek => true;

        public override long Length => content.Length;

        public override long Position
        {
            get;
            set => field = value is >= 0 and <= int.MaxValue ? value : throw new IOException("there is no such place");
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            content.Position = Position;
            count = content.Read(buffer, offset, count);
            Position += count;
            return count;
        }

        public override void Write(byte[] buffer, int offset, int count)
        {
            SetLength(Math.Max(Length, Position + count));
            content.Position = Position;
            content.Write(buffer, offset, count);
            Position += count;
        }

        public override long Seek(long offset, SeekOrigin origin) =>
            Position = offset + (origin == SeekOrigin.Begin ? 0 : origin == SeekOrigin.Current ? Position : Length);

        public override void SetLength(long value)
        {
            if (!CanWrite)
                throw new NotSupportedException("the file is open only for reading");
            files.Use(value - Length);
            content.SetLength(value);
            if (value == 0)
                content.Capacity = 0;
        }

        public override void Flush()
        {
        }
    }
}
