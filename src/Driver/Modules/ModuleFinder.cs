using MiniCompiler.Lexer;
using MiniCompiler.Parser.Modula2;
using MiniCompiler.Semantics.Modula2;
using MiniCompiler.Text;

namespace MiniCompiler.Driver;

/// <summary>
/// Finds and parses the modules that phase 3 asks for. It looks in the folder of the importing file, in that of the
/// main file, in those given with -I, and last in the bundled library. Bundled modules import only bundled ones.
/// </summary>
internal sealed class ModuleFinder(Compilation compilation) : IModuleSource
{
    private readonly SourceFile main = compilation.Main;
    private readonly NameTable names = new();
    private readonly Dictionary<SourceFile, SourceUnit> units = [];
    private readonly Dictionary<string, SourceFolder> folders = [];
    private readonly Dictionary<string, ModuleUnits?> bundled = [];
    private int failures;

    public NameTable Names => names;

    public IReadOnlyList<string> BundledNames => field ??= [.. BundledLibrary.ModuleNames];

    private ModuleHeading? MainHeading { get; } = Modula2Syntax.FindHeading(compilation.Main);

    public SourceUnit Parse(SourceFile file, bool isLibrary = false)
    {
        if (!units.TryGetValue(file, out var unit))
        {
            var tree = compilation.Run(Phase.Syntax, () => Modula2Syntax.Parse(file, names, compilation.Diagnostics));
            compilation.Files.Add(new ParsedFile(tree, isLibrary));
            units[file] = unit = new SourceUnit(tree, isLibrary);
        }
        return unit;
    }

    public ModuleUnits? FindBundled(string name)
    {
        if (bundled.TryGetValue(name, out var module))
            return module;
        return bundled[name] = BundledLibrary.Definition(name) is { } definition
            ? Parse(definition, BundledLibrary.Implementation(name), isLibrary: true)
            : null;
    }

    public ModuleUnits? Find(string name, SourceUnit importer, Location import)
    {
        if (importer.IsLibrary)
            return FindBundled(name) ?? Report(ModuleMessages.Unknown(name, import, [], BundledNames));

        // A search that fails is the longest, and its message would not be shown any more.
        if (failures > MessageList.MostShown)
            return null;

        // Nearly every import is of a bundled module, and a class's folder may hold hundreds of programs. So only
        // definition files are opened to see whether one replaces it.
        var path = SearchPath(importer.Tree.File);
        var isBundled = BundledLibrary.Has(name);
        var definitions = Search(path, name, ModulePart.Definition, opensAll: !isBundled);
        if (definitions is [])
            return FindBundled(name) ?? Report(ModuleMessages.Unknown(name, import, path, BundledNames));
        if (definitions is not [var definition])
            return Report(ModuleMessages.Ambiguous(name, import, definitions));

        return Search([FolderOf(definition), .. path], name, ModulePart.Implementation, opensAll: true) switch
        {
            [] when isBundled && definition != main => FindBundled(name),
            [] => Parse(definition, null, isLibrary: false),
            [var implementation] => Parse(definition, implementation, isLibrary: false),
            var several => Report(ModuleMessages.Ambiguous(name, import, several)),
        };
    }

    private List<SourceFile> Search(List<SourceFolder> path, string name, ModulePart part, bool opensAll)
    {
        if (MainHeading is { } heading && SourceFolder.Declares(heading, name, part))
            return [main];
        foreach (var folder in path)
        {
            if (folder.Find(name, part, opensAll) is [_, ..] matches)
                return matches;
        }
        return [];
    }

    private List<SourceFolder> SearchPath(SourceFile importer)
    {
        SourceFolder[] path = [FolderOf(importer), FolderOf(main), .. compilation.Options.ModuleFolders.Select(Folder)];
        return [.. path.Distinct()];
    }

    private SourceFolder FolderOf(SourceFile file) => Folder(Path.GetDirectoryName(file.Name) ?? "");

    private SourceFolder Folder(string path)
    {
        if (!folders.TryGetValue(path, out var folder))
            folders[path] = folder = new SourceFolder(path, compilation.Reader);
        return folder;
    }

    private ModuleUnits Parse(SourceFile definition, SourceFile? implementation, bool isLibrary) =>
        new(Parse(definition, isLibrary), implementation is null ? null : Parse(implementation, isLibrary));

    private ModuleUnits? Report(Diagnostic diagnostic)
    {
        failures++;
        compilation.Diagnostics.Add(diagnostic);
        return null;
    }
}
