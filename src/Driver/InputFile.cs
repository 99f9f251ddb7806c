using MiniCompiler.Hosting;

namespace MiniCompiler.Driver;

/// <summary>Reads what the user hands to minic, whether it is a file or a pipe that may never end.</summary>
internal static class InputFile
{
    /// <summary>About half a million lines.</summary>
    public const int LargestSize = 16 << 20;

    public static byte[] Read(FileSystem files, string path) => FileAccessException.Guard(files, "read", path, () =>
    {
        using var file = files.Open(path, FileMode.Open, FileAccess.Read);
        // A byte of room to spare shows whether the length was true: pipes and devices have none.
        var bytes = new byte[Math.Min(file.CanSeek ? file.Length : 0, LargestSize) + 1];
        var length = 0;
        while (file.Read(bytes.AsSpan(length)) is > 0 and var count)
        {
            length += count;
            if (length > LargestSize)
                throw TooLarge();
            if (length == bytes.Length)
                Array.Resize(ref bytes, 2 * length);
        }
        return bytes[..length];
    });

    public static IOException TooLarge() => new($"it is larger than minic's limit of {LargestSize >> 20} MB");
}
