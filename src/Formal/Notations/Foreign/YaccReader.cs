using System.Text.RegularExpressions;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>Reads the declarations and the rules of a file for yacc or bison, or such rules alone.</summary>
internal sealed partial class YaccReader(Reading reading)
{
    private readonly Cursor cursor = new(reading, Comment);
    private readonly Tokens tokens = new();
    private readonly HashSet<string> declared = ["error"];
    private readonly List<(string Spelling, Priority Precedence)> precedences = [];
    private readonly List<Alternative> alternatives = [];
    private readonly List<Alternative> markers = [];
    private Use? start;
    private bool hasDefaultPrecedence = true;

    [GeneratedRegex(
        @"^[ \t]*%(%|\{|(token|left|right|nonassoc|start)\b(?![^\n]{0,200}(->|→|::=)))", RegexOptions.Multiline)]
    public static partial Regex Sign { get; }

    [GeneratedRegex(@"\G(?://.*|/\*[\s\S]*?\*/|#.*)")]
    private static partial Regex Comment { get; }

    [GeneratedRegex(@"\G[\p{L}_.$][\w.$-]*")]
    private static partial Regex Name { get; }

    [GeneratedRegex(@"\G%[a-z][\w-]*")]
    private static partial Regex Directive { get; }

    // A type, a number, a name for a value, or the marks of a translated string.
    [GeneratedRegex(@"\G(?:<(?:->|[^<>\n]|<(?:[^<>\n]|<[^<>\n]*>)*>)*>|\d\w*|\[\s*[\w.-]+\s*\]|_\(|[)=,])")]
    private static partial Regex Ornament { get; }

    public static WrittenGrammar Read(Reading reading) => new YaccReader(reading).Read();

    // File = [{Declaration} "%%"] {Rule | Declaration} ["%%" epilogue] .
    private WrittenGrammar Read()
    {
        while (ParseDeclaration())
            continue;
        var hasSections = cursor.Take("%%");
        while (!cursor.AtEnd && !cursor.Sees("%%"))
        {
            if (!ParseDeclaration())
                ParseRule();
        }
        if (alternatives is [])
            throw reading.Error(cursor.Last, "there is no rule", "rules follow the first %%");
        return Finish(wantsDeclarations: hasSections && declared.Count > 1);
    }

    // Declaration = "%{" code "%}" | directive {symbol | ornament | "{" code "}"} | ";" .
    private bool ParseDeclaration()
    {
        if (cursor.TakeCode("%{", "%}", nests: false) || cursor.Take(";"))
            return true;
        if (cursor.Take(Directive) is not { } directive)
            return false;
        var span = cursor.Last;
        List<Use> symbols = [];
        while (!AtRule())
        {
            if (cursor.Take(Ornament) is not null || cursor.TakeCode("{", "}"))
                continue;
            if (TakeSymbol() is not { } symbol)
                break;
            symbols.Add(symbol);
        }
        Declare(directive.Value, symbols, span);
        return true;
    }

    private void Declare(string directive, List<Use> symbols, TextSpan span)
    {
        Associativity? associativity = directive switch
        {
            "%left" => Associativity.Left,
            "%right" => Associativity.Right,
            "%nonassoc" or "%binary" => Associativity.None,
            "%precedence" => Associativity.Undeclared,
            _ => null,
        };
        if (associativity is { } given)
        {
            var precedence = new Priority(precedences is [.., var last] ? last.Precedence.Level + 1 : 1, given);
            precedences.AddRange(symbols.Select(symbol => (symbol.Spelling, precedence)));
            declared.UnionWith(symbols.Select(symbol => symbol.Spelling));
        }
        else if (directive is "%token" or "%term")
        {
            declared.UnionWith(symbols.Select(symbol => symbol.Spelling));
            foreach (var (name, alias) in symbols.Zip(symbols.Skip(1)).Where(pair => pair.Second.Spelling[0] == '"'))
                tokens.Alias(name.Spelling, alias.Spelling);
        }
        else if (directive == "%start")
        {
            if (symbols.Count > 1 || start is not null)
                reading.WarnOfLoss(span, "only the first start symbol is taken");
            start ??= symbols.FirstOrDefault();
        }
        else if (directive is "%no-default-prec" or "%default-prec")
        {
            hasDefaultPrecedence = directive == "%default-prec";
        }
        else if (directive == "%glr-parser")
        {
            reading.WarnOfLoss(span, "there is no GLR parser here, but Earley's takes any grammar");
        }
        else if (directive == "%define" && symbols is [{ Spelling: "lr.type" }, not { Spelling: "lalr" }])
        {
            reading.WarnOfLoss(span, "the type of table is chosen by --kind, not by the file");
        }
    }

    private bool AtRule() => cursor.Foresees(() =>
        cursor.Take(Name) is not null && (cursor.Take(":") || (cursor.Take(Ornament) is not null && cursor.Take(":"))));

    // Rule = name ":" Alternative {{";"} "|" Alternative} .
    private void ParseRule()
    {
        var left = cursor.Expect(Name, "a rule").Value;
        cursor.Take(Ornament);
        cursor.Expect(":");
        do
        {
            ParseAlternative(left);
            while (cursor.Take(";"))
                continue;
        }
        while (cursor.Take("|"));
    }

    // Alternative = {symbol | action | "%prec" symbol | "%empty" | ornament} .
    private void ParseAlternative(string left)
    {
        var first = cursor.Position;
        List<Use> right = [];
        Use? likeToken = null;
        TextSpan? action = null;
        while (!AtRule())
        {
            if (cursor.Take("%prec"))
            {
                likeToken = TakeSymbol() ?? throw cursor.Expected("a token");
            }
            else if (cursor.Take("%dprec") || cursor.Take("%merge") || cursor.Take("%?"))
            {
                reading.WarnOfLoss(cursor.Last, "%dprec, %merge and predicates are left out");
            }
            else if (cursor.TakeCode("{", "}"))
            {
                MarkAction();
                action = cursor.Last;
            }
            else if (TakeSymbol() is { } symbol)
            {
                MarkAction();
                right.AddRange(symbol.Spelling is "ε" or "λ" ? [] : [symbol]);
            }
            else if (!cursor.Take("%empty") && !cursor.Take("%expect-rr") && !cursor.Take("%expect")
                && !TakeOrnamentOfRule())
            {
                break;
            }
        }
        alternatives.Add(new(left, right, likeToken, cursor.SpanFrom(first)));

        // The parser must stop to run an action in the middle of a rule, and that can make a conflict.
        void MarkAction()
        {
            if (action is not { } span)
                return;
            reading.Note(
                "an action inside a rule becomes a nonterminal with an ε-rule, as in bison: $@1, $@2 and so on");
            markers.Add(new($"$@{markers.Count + 1}", [], null, span));
            right.Add(new(markers[^1].Left, span));
            action = null;
        }
    }

    // Without declarations the file may be in another notation, where these marks mean something.
    private bool TakeOrnamentOfRule() => HasSign && cursor.Take(Ornament) is not null;

    private bool HasSign { get; } = Sign.IsMatch(reading.Text);

    private Use? TakeSymbol()
    {
        reading.Budget.Store();
        return (cursor.Take(Name) ?? cursor.Take(Tokens.Literal)) is { } found ? new(found.Value, cursor.Last) : null;
    }

    private WrittenGrammar Finish(bool wantsDeclarations)
    {
        alternatives.AddRange(markers);
        reading.PayForRules(alternatives.Count);
        var lefts = alternatives.Select(each => each.Left).ToHashSet();
        if (start is not null && !lefts.Contains(start.Spelling))
            throw reading.Error(start.Span, "the start symbol has no rule");

        Dictionary<string, Priority> byToken = [];
        foreach (var (spelling, precedence) in precedences)
            byToken[tokens.Identity(spelling)] = precedence;
        Dictionary<Symbol, Priority> byTerminal = [];
        Dictionary<string, Location> undefined = [];
        var written = alternatives.ConvertAll(each => new WrittenRule(
            [Draft.Nonterminal(each.Left)],
            Draft.SequenceOf(each.Right.ConvertAll(use => WrittenGrammar.Box(SymbolOf(use)))),
            new(reading.File, each.Span),
            [])
        {
            Precedence = PrecedenceOf(each.LikeToken
                ?? each.Right.FindLast(use => hasDefaultPrecedence && !lefts.Contains(use.Spelling))),
        });
        reading.WarnOfUndefined(undefined);
        if (byToken.Count > 0)
            reading.Note("precedence declarations count only for 'lr', and for 'parse' by an LR table");
        return new(written, Draft.Nonterminal(start?.Spelling ?? alternatives[0].Left), byTerminal);

        Priority? PrecedenceOf(Use? use) =>
            use is null ? null : byToken.GetValueOrDefault(tokens.Identity(use.Spelling));

        Symbol SymbolOf(Use use)
        {
            if (lefts.Contains(use.Spelling))
                return Draft.Nonterminal(use.Spelling);
            if (wantsDeclarations && !Tokens.IsLiteral(use.Spelling) && !declared.Contains(use.Spelling))
                undefined.TryAdd(use.Spelling, new(reading.File, use.Span));
            var terminal = Symbol.Terminal(tokens.NameOf(use.Spelling));
            if (PrecedenceOf(use) is { } precedence)
                byTerminal[terminal] = precedence;
            return terminal;
        }
    }

    private sealed record Use(string Spelling, TextSpan Span);

    /// <param name="LikeToken">The token after %prec.</param>
    private sealed record Alternative(string Left, List<Use> Right, Use? LikeToken, TextSpan Span);
}
