using MiniCompiler.Parser;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Pli;

/// <summary>What a place in the program asks for.</summary>
internal enum Wanted
{
    Value, Variable, Array, ArrayOrFunction, Member, Label, Format, Condition, Type, Structure, Ordinal, File,
    Pointer, Handle,
    Procedure, Subroutine, Allocatable, Controlled, Based, Connected, StringVariable, CharacterVariable,
    ConnectedStrings, PlainVariable, ComplexVariable,
}

/// <summary>The messages about names that stand for nothing, for two things, or for the wrong kind of thing.</summary>
internal static class NameMessages
{
    extension(Messages report)
    {
        public void Implicit(Symbol symbol, PliType type, IEnumerable<string> known) => report.Warning(
            "pli-implicit-declaration", symbol.Name.Span,
            symbol.Block.IsMain
                ? $"'{symbol.Spelling}' is not declared, so it is a {type.Name} of the main procedure"
                : $"'{symbol.Spelling}' is not declared, so it is a {type.Name} "
                    + $"of the procedure {symbol.Block.Name?.Text}",
            report.Suggest(symbol.Spelling, known));

        /// <param name="isHidden">Another block declares it.</param>
        public Value Undeclared(TextSpan span, Wanted wanted, IEnumerable<string> known, bool isHidden = false)
        {
            var name = report.File.TextOf(span);
            var hint = isHidden ? "there is one inside another block, but it is not known outside that" : wanted switch
            {
                Wanted.Condition => $"one of your own is written CONDITION({name})",
                Wanted.Type => "a DEFINE statement must come before the uses of its type",
                _ => null,
            };
            return report.IsNew(name.ToUpperInvariant())
                ? report.Error(
                    "pli-undeclared-name", span, $"there is no {NounFor(wanted)} '{name}'",
                    report.Suggest(name, known) ?? hint)
                : report.Silently();
        }

        public Value MissingProcedure(TextSpan span, MissingEntrySymbol entry) => report.IsNew(entry.ExternalName)
            ? report.Error(
                "pli-undeclared-name", span, $"no file has the external procedure '{entry.ExternalName}'",
                "put it into this file or one beside it, or name its folder with -I", Messages.Declaration(entry))
            : report.Silently();

        public Value DeclaredTwice(Symbol symbol, Symbol earlier)
        {
            var (first, second) = earlier.Name.Index < symbol.Name.Index ? (earlier, symbol) : (symbol, earlier);
            return report.Error(
                "pli-declared-twice", second.Name.Span, $"'{second.Spelling}' is already declared in this block",
                related: new($"as a {first.Kind} here", first.Name.Location));
        }

        public Value IndexUsedTwice(SyntaxNode label) =>
            report.Error("pli-declared-twice", label.Span, "another label of this array has the same subscript");

        public Value Ambiguous(TextSpan span, Symbol first, Symbol second) => report.Error(
            "pli-ambiguous-name", span, $"this could be {first.FullName} or {second.FullName}",
            "write the name of its structure before it");

        public Value WrongKind(TextSpan span, Symbol symbol, Wanted wanted) => symbol switch
        {
            { IsFaulty: true } => report.Silently(),
            MissingEntrySymbol entry => report.MissingProcedure(span, entry),
            _ => report.Error(
                "pli-wrong-kind", span,
                $"'{symbol.Spelling}' is a {symbol.Kind}, but {WithArticle(wanted)} is needed here",
                (symbol, wanted) switch
                {
                    (ProcedureSymbol, Wanted.Value) => "give it RETURNS, or run it by CALL",
                    (ProcedureSymbol or VariableSymbol { IsEntry: true }, Wanted.Subroutine) =>
                        "use it in an expression",
                    _ => null,
                },
                Messages.Declaration(symbol)),
        };

        public Value Needs(TextSpan span, Wanted wanted) =>
            report.Error("pli-wrong-kind", span, $"{WithArticle(wanted)} is needed here");

        public Value NeedsLocator(TextSpan span, VariableSymbol based) => report.Error(
            "pli-wrong-kind", span, $"'{based.Spelling}' is BASED on no pointer of its own, so one is needed here",
            $"write p->{based.Spelling}, or SET(p) when you allocate it", Messages.Declaration(based));
    }

    private static string WithArticle(Wanted wanted) =>
        wanted is Wanted.Array or Wanted.Ordinal ? $"an {NounFor(wanted)}" : $"a {NounFor(wanted)}";

    private static string NounFor(Wanted wanted) => wanted switch
    {
        Wanted.Value => "value",
        Wanted.Variable => "variable",
        Wanted.Array => "array",
        Wanted.ArrayOrFunction => "array or function",
        Wanted.Member => "member",
        Wanted.Label => "label",
        Wanted.Format => "format",
        Wanted.Condition => "condition",
        Wanted.Type => "type",
        Wanted.Structure => "type of DEFINE STRUCTURE",
        Wanted.Ordinal => "ordinal",
        Wanted.File => "file",
        Wanted.Pointer => "pointer",
        Wanted.Handle => "handle",
        Wanted.Procedure => "procedure",
        Wanted.Subroutine => "procedure without a result",
        Wanted.Allocatable => "whole CONTROLLED or BASED variable",
        Wanted.Controlled => "whole CONTROLLED variable",
        Wanted.Based => "BASED variable",
        Wanted.Connected => "variable whose parts lie together",
        Wanted.StringVariable => "string variable",
        Wanted.CharacterVariable => "CHARACTER variable",
        Wanted.ConnectedStrings => "connected variable, all CHARACTER or all BIT and not VARYING,",
        Wanted.PlainVariable => "FIXED BINARY, FLOAT, POINTER or CHARACTER variable that is not VARYING",
        Wanted.ComplexVariable => "single COMPLEX variable",
        _ => throw new ArgumentOutOfRangeException(nameof(wanted)),
    };
}
