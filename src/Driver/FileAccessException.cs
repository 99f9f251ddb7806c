using System.Runtime.InteropServices;
using MiniCompiler.Hosting;

namespace MiniCompiler.Driver;

/// <summary>A file cannot be read or written. The message is one line, in the user's terms.</summary>
internal sealed class FileAccessException(string message, Exception? cause = null) : IOException(message, cause)
{
    /// <summary>For a file on this machine's disk.</summary>
    public static T Guard<T>(string verb, string path, Func<T> access) => Guard(Host.Local.Files, verb, path, access);

    /// <param name="verb">"read" or "write".</param>
    public static T Guard<T>(FileSystem files, string verb, string path, Func<T> access)
    {
        try
        {
            return access();
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new FileAccessException($"cannot {verb} '{path}': {Reason(files, path, cause)}", cause);
        }
    }

    /// <summary>The system's own words for one of its error numbers.</summary>
    public static string TextOf(int error) => Marshal.GetPInvokeErrorMessage(error).ToLowerInvariant();

    private static string Reason(FileSystem files, string path, Exception cause) => cause switch
    {
        _ when path != "" && files.IsFolder(path) => "it is a folder",
        FileNotFoundException => "there is no such file",
        DirectoryNotFoundException => "its folder does not exist",
        UnauthorizedAccessException => "permission is denied",
        PathTooLongException => "the name is too long",
        ArgumentOutOfRangeException => "the system allows no file so large",
        ArgumentException => "that is not a file name",
        // On Unix the code is the system's error number, whose text is shorter than the exception's.
        { HResult: > 0 } => TextOf(cause.HResult),
        _ => cause.Message,
    };
}
