using MiniCompiler.Lexer;
using MiniCompiler.Text;

namespace MiniCompiler.Parser;

/// <summary>
/// The result of phase 2 for one file. It always fits the grammar: after a syntax error it is the tree of the
/// repaired text. All of it lies in one array of numbers:
/// <code>
///   node   kind, first token, last token, then one cell for each field
///   list   count, then one cell for each item
///   cell   the index of a node, a list or a token, or Absent
/// </code>
/// </summary>
internal sealed class SyntaxTree(
    Language language,
    SourceFile file,
    NameTable names,
    ArraySegment<Token> tokens,
    int[] cells,
    int root,
    Damage? damage = null)
{
    public const int Absent = -1;
    public const int HeaderSize = 3;

    public Language Language { get; } = language;

    public SourceFile File { get; } = file;

    public NameTable Names { get; } = names;

    /// <summary>A copy, for showing them.</summary>
    public Token[] Tokens => field ??= tokens.ToArray();

    /// <summary>Absent if the file cannot be analysed further; the reason has been reported.</summary>
    public SyntaxNode Root => new(this, root);

    /// <summary>Null if the text had no error.</summary>
    public Damage? Damage { get; } = damage;

    public int this[int index] => cells[index];

    public Token TokenAt(int index) => tokens[index];

    /// <summary>A syntax error may have hidden a declaration or a use of this name.</summary>
    public bool IsInDoubt(Name name) => Damage is not null && Damage.Concerns(name);

    /// <summary>The comments and pragmas, in order. A compilation needs none, so the text is scanned again.</summary>
    public IReadOnlyList<TextSpan> ReadComments()
    {
        List<TextSpan> comments = [];
        new Scanner(Language.Lexicon, File.Text, new NameTable(), comments: comments).ReadAll(Language.StartOf(File));
        return comments;
    }
}
