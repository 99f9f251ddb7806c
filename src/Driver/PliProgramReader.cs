using MiniCompiler.Lexer;
using MiniCompiler.Parser.Pli;
using MiniCompiler.Semantics;
using MiniCompiler.Semantics.Pli;
using MiniCompiler.Text;

namespace MiniCompiler.Driver;

/// <summary>
/// Finds the files of a PL/I program: those that it includes, and those that hold its external procedures. It looks
/// in the folder of the including file, in that of the main file, and in those given with -I.
/// </summary>
internal sealed class PliProgramReader(Compilation compilation, IRuntimeLibrary library, CheckOptions options)
{
    private static readonly string[] IncludeSuffixes = [".inc", ".cpy", ".pli", ".pl1", ""];

    private readonly Dictionary<string, List<string>> listings = [];
    private readonly Dictionary<string, HashSet<string>> procedures = [];
    private readonly HashSet<SourceFile> taken = [compilation.Main];

    private ProgramText Text => field ??= new(compilation.Options.Margins, FindInclude, compilation.Diagnostics);

    /// <summary>
    /// Only the declarations tell which procedures are missing, so each further file means a new round.
    /// </summary>
    public PliResult Analyse()
    {
        List<SourceFile> files = [compilation.Main];
        while (compilation.Run(Phase.Syntax, () => files.TrueForAll(Text.Add)))
        {
            var messages = new DiagnosticBag();
            var tree = compilation.Run(
                Phase.Syntax, () => PliSyntax.Instance.Analyse(Text.File, new NameTable(), messages));
            var checker = new PliChecker(tree, Text.LimitsAt, library, options, messages);
            files = [.. checker.MissingProcedures.Order().Select(FindProcedure).OfType<SourceFile>().Where(taken.Add)];
            if (files.Count > 0)
                continue;
            compilation.Files.Insert(0, new ParsedFile(tree, IsLibrary: false));
            var result = checker.Check();
            foreach (var message in messages.All)
                compilation.Diagnostics.Add(message);
            return result;
        }
        var unread = PliSyntax.Instance.Analyse(compilation.Main, new NameTable(), new DiagnosticBag());
        compilation.Files.Insert(0, new ParsedFile(unread, IsLibrary: false));
        return new PliResult(null, () => []);
    }

    private IEnumerable<string> Folders(SourceFile near) =>
        new[] { near, compilation.Main }.Select(file => Path.GetDirectoryName(file.Name) ?? "")
            .Concat(compilation.Options.ModuleFolders).Distinct();

    private List<string> NamesIn(string folder)
    {
        if (!listings.TryGetValue(folder, out var names))
            listings[folder] =
                names = [.. compilation.Reader.NamesIn(folder == "" ? "." : folder).Order(StringComparer.Ordinal)];
        return names;
    }

    // A library is a folder, if there is one of that name. Names match in any letter case, as on the mainframe.
    private SourceFile FindInclude(IncludeName name)
    {
        if (!compilation.Options.AllowsIncludes)
            throw new PreprocessorException(PliSourceMessages.IncludeForbidden(name));
        var (within, member) = (Path.GetDirectoryName(name.Member) ?? "", Path.GetFileName(name.Member));
        string[] libraries = name.Library is { } named ? [named, named.ToLowerInvariant(), ""] : [within];
        var paths =
            from outer in Folders(name.Place.File)
            from folder in libraries.Select(inner => Path.Combine(outer, inner))
            from suffix in IncludeSuffixes
            from file in NamesIn(folder).OrderBy(file => file != member + suffix)
            where file.Equals(member + suffix, StringComparison.OrdinalIgnoreCase)
            select Path.Join(folder, file);
        return paths.Select(TryRead).FirstOrDefault(file => file is not null && file != compilation.Main)
            ?? throw new PreprocessorException(PliSourceMessages.NoInclude(name));
    }

    // A file that has the procedure's name comes first. Only if there is none are all others opened.
    private SourceFile? FindProcedure(string name)
    {
        foreach (var folder in compilation.Options.AllowsIncludes ? Folders(compilation.Main) : [])
        {
            var sources = NamesIn(folder).Where(file => FrontEnd.Of(file) == FrontEnd.Pli).ToLookup(
                file => Path.GetFileNameWithoutExtension(file).Equals(name, StringComparison.OrdinalIgnoreCase),
                file => Path.Join(folder, file));
            var found = Holding(name, sources[true]) is [_, ..] named ? named : Holding(name, sources[false]);
            if (found is [var first, var second, ..])
                compilation.Diagnostics.Add(PliSourceMessages.TwoFiles(name, first, second));
            if (found.Count > 0)
                return found[0];
        }
        return null;
    }

    private List<SourceFile> Holding(string procedure, IEnumerable<string> paths) =>
        [.. paths.Select(TryRead).OfType<SourceFile>().Where(file => ProceduresIn(file).Contains(procedure))];

    private HashSet<string> ProceduresIn(SourceFile file) =>
        procedures.TryGetValue(file.Name, out var known) ? known : procedures[file.Name] = Text.ProceduresIn(file);

    private SourceFile? TryRead(string path)
    {
        try
        {
            return compilation.Reader.Read(path);
        }
        catch (FileAccessException)
        {
            return null;
        }
    }
}
