using MiniCompiler.Lexer;
using MiniCompiler.Text;

namespace MiniCompiler.Parser;

/// <summary>
/// Takes over when the parser has refused a file. It scans the text again and mends what is no token, repairs the
/// tokens until they fit the grammar, and lets the parser build the tree of those. A correct file never comes here.
/// </summary>
internal sealed class ErrorRecovery(Language language, SourceFile file, NameTable names)
{
    private const int MostRepairs = 100;

    private readonly Mistakes mistakes = language.Mistakes;
    private readonly List<Repair> repairs = [];

    // Nothing after this message is reported, and phase 3 gets no tree.
    private Diagnostic? fatal;

    public SyntaxTree Run(DiagnosticBag diagnostics)
    {
        var mender = mistakes.CreateMender(language.Lexicon, file, names);
        var tokens = new TokenString(language.Lexicon, file, mender.Run());
        fatal = mender.Fatal;
        FindRepairs(tokens);

        var repaired = new RepairedText(tokens, mender.Mended, repairs);
        var parser = language.CreateParser(repaired.Tokens);
        if (fatal is null && parser.Run() is not ParseFailure.None and var failure)
            fatal = RepairMessages.Limit(failure, new Location(file, repaired.Tokens[parser.Position].Span));
        var tree = new SyntaxTree(language, file, names, repaired.Tokens, parser.Cells, parser.Root, repaired.Damage);

        var messages = mender.Messages.Concat(Explanations(tokens, repaired, tree, mender.FaultyLines))
            .Where(message => fatal is null || message.Location.Line < fatal.Location.Line);
        foreach (var message in messages.OrderBy(message => message.Location.Span.Start))
            diagnostics.Add(message);
        if (fatal is not null)
            diagnostics.Add(fatal);
        return tree;
    }

    private void FindRepairs(TokenString tokens)
    {
        var repairer = new Repairer(tokens, language.Diagrams, mistakes);

        // The mender's last word stands: the text was cut off there, so it is no wonder if it ends too early.
        while (repairer.FindError() && (fatal is null || repairer.Position < tokens.Last))
        {
            var error = repairer.Position;
            var last = repairs.Count == MostRepairs
                ? LexicalMessages.TooManyErrors(tokens.LocationAt(error))
                : mistakes.FatalAt(tokens, error);
            if (last is null && repairer.RepairError() is { } repair)
            {
                repairs.Add(repair);
                continue;
            }
            fatal = last ?? RepairMessages.Unexpected(tokens, error);
            return;
        }
    }

    // A second error in a line most often follows from the first, so a line gets one message.
    private IEnumerable<Diagnostic> Explanations(
        TokenString tokens, RepairedText repaired, SyntaxTree tree, IEnumerable<int> faultyLines)
    {
        HashSet<int> lines = [.. faultyLines];
        var closed = (tree.Root.IsAbsent ? [] : tree.Root.Walk()).Where(node => node.LastToken.IsMissing)
            .ToLookup(node => node.LastToken.Index, node => (SyntaxNode?)node);
        foreach (var repair in repairs)
        {
            var node = repaired.FirstMadeUp.TryGetValue(repair, out var index) ? closed[index].LastOrDefault() : null;
            var message = mistakes.HabitAt(tokens, repair.Error)?.Message
                ?? mistakes.Explain(tokens, repair, node, RepairMessages.For(tokens, repair));
            if (lines.Add(message.Location.Line))
                yield return message;
        }
    }
}
