using MiniCompiler.Parser.Modula2;
using MiniCompiler.Text;

namespace MiniCompiler.Driver;

internal enum ModulePart { Definition, Implementation }

/// <summary>One folder in which modules are looked for.</summary>
/// <param name="path">As the user gave it; empty for the current folder.</param>
internal sealed class SourceFolder(string path, SourceReader reader)
{
    private readonly Dictionary<string, (SourceFile File, ModuleHeading? Heading)?> opened = [];

    public string Name => path == "" ? "." : path;

    public IEnumerable<string> DefinitionNames => FilesOf(ModulePart.Definition).Select(Stem);

    private List<string> Files => field ??= ListFiles();

    private ILookup<string, string> FilesByStem => field ??= Files.ToLookup(Stem, StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// The best matches, of which there should be one: files with exactly the module's name, else with its name in any
    /// letter case, else any whose heading declares it (DOS cut names to eight letters).
    /// </summary>
    /// <param name="opensAll">Whether to try even the files whose suffix is that of the other part.</param>
    public List<SourceFile> Find(string module, ModulePart part, bool opensAll)
    {
        if (!opensAll && !FilesOf(part).Any())
            return [];

        // A heading that cannot be read is left for the parser to report.
        var named = FilesByStem[module].Where(file => PartOf(file) == part).ToList();
        var exact = named.FindAll(file => Stem(file) == module);
        if (Declaring(exact, module, part, orNothing: true) is [_, ..] best)
            return best;
        if (Declaring(named, module, part, orNothing: true) is [_, ..] good)
            return good;
        return Declaring(opensAll ? Files : FilesOf(part), module, part, orNothing: false);
    }

    /// <summary>The files that have the module's name, whatever they hold.</summary>
    public IEnumerable<(SourceFile File, ModuleHeading? Heading)> Namesakes(string module) =>
        FilesByStem[module].Select(Open).OfType<(SourceFile, ModuleHeading?)>();

    public static bool Declares(ModuleHeading heading, string module, ModulePart part) =>
        heading.Name == module && (part == ModulePart.Definition ? heading.IsDefinition : heading.IsImplementation);

    private static string Stem(string file) => Path.GetFileNameWithoutExtension(file);

    private static ModulePart? PartOf(string file) => Path.GetExtension(file).ToLowerInvariant() switch
    {
        ".def" or ".md" => ModulePart.Definition,
        ".mod" or ".mi" or ".mod2" or ".m2" => ModulePart.Implementation,
        _ => null,
    };

    private IEnumerable<string> FilesOf(ModulePart part) => Files.Where(file => PartOf(file) == part);

    private List<SourceFile> Declaring(IEnumerable<string> files, string module, ModulePart part, bool orNothing)
    {
        List<SourceFile> matches = [];
        foreach (var name in files)
        {
            if (Open(name) is var (file, heading) && (heading is { } found ? Declares(found, module, part) : orNothing))
                matches.Add(file);
        }
        return matches;
    }

    // Null for a file that cannot be read: it may well have nothing to do with the program.
    private (SourceFile File, ModuleHeading? Heading)? Open(string name)
    {
        if (opened.TryGetValue(name, out var known))
            return known;
        try
        {
            var file = reader.Read(Path.Join(path, name));
            return opened[name] = (file, Modula2Syntax.FindHeading(file));
        }
        catch (FileAccessException)
        {
            return opened[name] = null;
        }
    }

    private List<string> ListFiles()
    {
        var files = reader.NamesIn(Name).Where(name => PartOf(name) is not null && name[0] != '.').ToList();

        // Mocka's M.md is a definition only beside an M.mi; elsewhere it is Markdown.
        var stems = files.Where(file => HasSuffix(file, ".mi")).Select(Stem)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        files.RemoveAll(file => HasSuffix(file, ".md") && !stems.Contains(Stem(file)));
        files.Sort(StringComparer.Ordinal);
        return files;

        static bool HasSuffix(string file, string suffix) => file.EndsWith(suffix, StringComparison.OrdinalIgnoreCase);
    }
}
