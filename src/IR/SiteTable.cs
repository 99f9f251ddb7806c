using System.Buffers.Binary;
using System.Text;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.IR;

/// <summary>
/// The places and messages of run-time errors, as the block of bytes that Runtime.Site describes. The interpreter
/// and native code hand the same sites to the same Runtime.Fail, and so report errors alike.
/// </summary>
internal sealed class SiteTable(DataModel model)
{
    private readonly Dictionary<Trap, int> messages = [];
    private readonly Dictionary<SourceFile, int> fileNames = [];
    private byte[] bytes = [];
    private int length;

    public ReadOnlySpan<byte> Bytes => bytes.AsSpan(0, length);

    /// <summary>Adds a site and gives its offset in the block, which is never 0.</summary>
    public int Add(Location place, Trap trap)
    {
        place = place.Original;
        if (!fileNames.TryGetValue(place.File, out var fileName))
            fileNames[place.File] = fileName = AddString([], place.File.Name);
        if (!messages.TryGetValue(trap, out var message))
            messages[trap] = message = AddString([(byte)trap.Kind], trap.Message);

        var (site, line) = (length, place.Line);
        AddWord(line);
        AddWord(place.Span.Start - place.File.StartOfLine(line) + 1);
        AddWord(fileName - site);
        AddWord(message - site);
        return site;
    }

    /// <summary>Adds the site of a call, for the list of active procedures.</summary>
    public int AddCall(Location place, Procedure caller) => Add(place, new Trap(TrapKind.Call, caller.Name));

    private int AddString(ReadOnlySpan<byte> prefix, string text)
    {
        var start = length;
        Append(prefix);
        Append(Encoding.UTF8.GetBytes(text));
        do
            Append([0]);
        while (length % model.WordSize != 0);
        return start;
    }

    private void AddWord(int value)
    {
        Span<byte> word = stackalloc byte[sizeof(int)];
        BinaryPrimitives.WriteInt32LittleEndian(word, value);
        Append(word[..model.WordSize]);
    }

    private void Append(ReadOnlySpan<byte> more)
    {
        if (length + more.Length > bytes.Length)
            bytes = ByteArrays.Enlarge(bytes, length, length + more.Length);
        more.CopyTo(bytes.AsSpan(length));
        length += more.Length;
    }
}
