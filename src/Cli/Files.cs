using System.Runtime.InteropServices;
using System.Text;
using MiniCompiler.Driver;
using MiniCompiler.Formal.Notations;
using MiniCompiler.Hosting;

namespace MiniCompiler.Cli;

/// <summary>Reads and writes the files that a command line names. Any failure is one clear line and exit 2.</summary>
internal static class Files
{
    private const UnixFileMode Anyone = (UnixFileMode)0b111_111_111;

    public static byte[] Read(string path) => InputFile.Read(Host.Local.Files, path);

    /// <summary>Writes text to a file, or to stdout if there is no path.</summary>
    public static void WriteText(string? path, IEnumerable<string> inputs, Terminal terminal, Action<TextWriter> write)
    {
        if (path is null or "-")
        {
            write(terminal.Out);
            return;
        }
        using var bytes = new MemoryStream();
        using (var text = new StreamWriter(bytes, leaveOpen: true))
            write(text);
        Write(path, inputs, bytes.GetBuffer().AsMemory(0, (int)bytes.Length));
    }

    /// <summary>Writes several files. Unless it replaces, it writes none if one is there with other contents.</summary>
    public static void WriteFolder(string folder, IEnumerable<(string Name, string Text)> files, bool replaces)
    {
        var contents = files.ToDictionary(
            each => Path.Join(folder, each.Name), each => Encoding.UTF8.GetBytes(each.Text));
        foreach (var (path, content) in contents.Where(each => !replaces && File.Exists(each.Key)))
        {
            if (!Read(path).SequenceEqual(content))
                throw new UsageException($"'{path}' is there already, with other contents; choose an empty folder");
        }
        foreach (var (path, content) in contents)
        {
            FileAccessException.Guard("write", folder, () => Directory.CreateDirectory(Path.GetDirectoryName(path)!));
            Write(path, [], content);
        }
    }

    /// <summary>Writes a file whole or not at all, and never over one of the inputs.</summary>
    public static void Write(
        string path, IEnumerable<string> inputs, ReadOnlyMemory<byte> content, bool executable = false) =>
        FileAccessException.Guard("write", path, () =>
        {
            var target = RealPath(path);
            // Windows and macOS ignore letter case in names.
            var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
            if (File.Exists(target) && inputs.Any(input => RealPath(input).Equals(target, comparison)))
                throw new UsageException($"the output '{path}' is one of the inputs; choose another name with -o");
            if (FrontEnd.Of(path) is not null && Path.GetExtension(path) != ".md" && !IsAnalyser(content, target))
                throw new UsageException($"the output '{path}' is named like a source; choose another name with -o");

            if (IsDevice(path))
                File.WriteAllBytes(path, content.Span);
            else if (!TryWriteToPipe(target, content.Span))
                Replace(target, content.Span, executable);
            return content.Length;
        });

    // The workbench's analyser is a source, and may replace an earlier one, but never a program of the user's.
    private static bool IsAnalyser(ReadOnlyMemory<byte> content, string target)
    {
        var heading = Encoding.UTF8.GetBytes(AnalyserWriter.FirstLine);
        return content.Span.StartsWith(heading) && (!File.Exists(target) || Read(target).AsSpan().StartsWith(heading));
    }

    // Renaming within a folder is one step, so nobody ever sees half a file under the target's name.
    private static void Replace(string target, ReadOnlySpan<byte> content, bool executable)
    {
        var draft = Path.Join(Path.GetDirectoryName(target), $".minic-{Path.GetRandomFileName()}");
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0 };
        if (executable && !OperatingSystem.IsWindows())
            options.UnixCreateMode = Anyone; // less what the umask takes away

        // Ctrl-C and its like wait until the draft has been renamed or deleted.
        var drafting = new Lock();
        using var scope = drafting.EnterScope();
        using PosixSignalRegistration interrupt = Delay(PosixSignal.SIGINT), kill = Delay(PosixSignal.SIGTERM),
            hangUp = Delay(PosixSignal.SIGHUP);
        try
        {
            using (var file = new FileStream(draft, options))
                file.Write(content);
            File.Move(draft, target, overwrite: true);
        }
        catch when (File.Exists(draft))
        {
            File.Delete(draft);
            throw;
        }

        PosixSignalRegistration Delay(PosixSignal signal) =>
            PosixSignalRegistration.Create(signal, _ => drafting.EnterScope().Dispose());
    }

    // A named pipe looks like an empty file until it is opened.
    private static bool TryWriteToPipe(string target, ReadOnlySpan<byte> content)
    {
        if (new FileInfo(target) is not { Exists: true, Length: 0 })
            return false;
        using var file = new FileStream(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (!file.CanSeek)
            file.Write(content);
        return !file.CanSeek;
    }

    // Such as /dev/null, which must be written to and not replaced.
    private static bool IsDevice(string path) =>
        Path.GetFullPath(path) is var full && !OperatingSystem.IsWindows()
        && (Path.GetDirectoryName(full) is "/dev" or "/dev/fd");

    // The absolute path with every symbolic link resolved, those to folders too.
    private static string RealPath(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } folder)
            return full;
        var entry = new FileInfo(Path.Join(RealPath(folder), Path.GetFileName(full)));
        return entry.LinkTarget is null ? entry.FullName : RealPath(entry.ResolveLinkTarget(true)!.FullName);
    }
}
