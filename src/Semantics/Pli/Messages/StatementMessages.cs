using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;
using MiniCompiler.Text;
using static MiniCompiler.Semantics.Pli.Messages;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The messages about the shape of a program, and about statements.</summary>
internal static class StatementMessages
{
    extension(Messages report)
    {
        public Value NoProcedureFirst(SyntaxNode first) =>
            report.MissingMain(first, "a program must start with a procedure");

        public Value NoMain(SyntaxNode first) => report.MissingMain(first, "the outer procedure needs OPTIONS(MAIN)");

        public Value AfterMain(SyntaxNode statement, SyntaxNode before) => report.Error(
            "pli-missing-main", statement.FirstToken.Span, "this stands after the end of the program",
            "is there an END too many, or a DO too few?", new("the procedure ends here", before.LastToken.Location));

        public Value SecondMain(SyntaxNode procedure) =>
            report.BadStatement(procedure.FirstToken.Span, "only one procedure may have OPTIONS(MAIN)");

        public Value StatementInPackage(SyntaxNode statement) =>
            report.BadStatement(statement.FirstToken.Span, "a PACKAGE holds only declarations and procedures");

        public Value NestedPackage(SyntaxNode package) =>
            report.BadStatement(package.FirstToken.Span, "a PACKAGE cannot stand inside a procedure or a PACKAGE");

        public Value NamelessProcedure(TextSpan span) =>
            report.BadStatement(span, "this procedure has no name", "write it first, as in 'sort: PROCEDURE;'");

        public Value WrongEndName(SyntaxToken name, SyntaxToken opener, SyntaxToken[] labels) => report.Error(
            "pli-wrong-end-name", name.Span,
            labels.Length == 0
                ? $"this END closes a {Keyword(opener)} without a label, not '{name.Text}'"
                : $"this END closes '{labels[0].Text}', not '{name.Text}'",
            "an END closes only the innermost group or block", new("which starts here", opener.Location));

        public Value JumpIntoLoop(SyntaxToken label, SyntaxNode loop) => report.Error(
            "pli-bad-jump", label.Span, "GO TO cannot enter a loop from outside",
            related: new("the loop starts here", loop.FirstToken.Location));

        public Value NothingToLeave(LeaveSyntax node) => report.Error("pli-bad-jump", node.Span, node.Label.IsAbsent
            ? $"this {node.Keyword.Word} is not inside a loop of its own block"
            : $"'{node.Label.Text}' is not the label of a DO round this {node.Keyword.Word} in the same block");

        public Value ReturnFromUnit(TextSpan span) =>
            report.Error("pli-bad-return", span, "RETURN cannot leave an ON-unit; use GO TO, or let the unit end");

        public Value ReturnNeedsValue(TextSpan span, Procedure function) =>
            report.Error("pli-bad-return", span, $"'{function.Name}' is a function, so RETURN needs a value");

        public Value ReturnValueFromMain(TextSpan span) =>
            report.Error("pli-bad-return", span, "the main procedure cannot return a value");

        public Value GivenTwice(SyntaxToken keyword) =>
            report.BadStatement(keyword.Span, $"{keyword.Word} is given twice");

        public Value TwoWaysToStep(SyntaxToken keyword) => report.BadStatement(
            keyword.Span, "a loop steps either by TO and BY, or by one of REPEAT, UPTHRU and DOWNTHRU");

        public Value BadIndexedLabel(SyntaxNode label) =>
            report.BadStatement(label.Span, "a label is one name, with at most one subscript");

        public Value NeedsExpression(SyntaxNode node) => report.BadStatement(node.Span, "an expression is needed here");

        public Value ListInExpression(SyntaxNode node) => report.BadStatement(
            node.Span, "these brackets may hold only one expression",
            "a list with DO belongs among the items of PUT or GET");

        public Value ConditionNeedsName(ConditionNameSyntax node) =>
            report.BadStatement(node.Span, $"{node.Name.Word} needs a name in brackets", "as in ENDFILE(SYSIN)");

        public Value OptionInAssignment(SyntaxNode option) =>
            report.BadStatement(option.Span, "an assignment cannot have options");

        public Value SeveralLists(SyntaxToken keyword) =>
            report.BadStatement(keyword.Span, "a statement may have only one of LIST, DATA and EDIT");

        public Value NotAnOptionOf(SyntaxToken option, SyntaxToken statement) =>
            report.BadStatement(option.Span, $"{Keyword(option)} is no option of {Keyword(statement)}");

        public Value OptionsClash(SyntaxToken option, SyntaxToken other) =>
            report.BadStatement(option.Span, $"{Keyword(option)} does not go with {Keyword(other)}");

        public Value OptionMissing(SyntaxToken statement, TokenKind option) =>
            report.BadStatement(statement.Span, $"{Keyword(statement)} needs the option {Keyword(option)}");

        public Value TakesNoBrackets(SyntaxNode option) =>
            report.BadStatement(option.Span, $"{option.FirstToken.Word} takes no brackets");

        public Value ListNeedsItems(SyntaxNode option) =>
            report.BadStatement(option.Span, "LIST needs items in brackets");

        public Value NeedsOneItem(SyntaxNode option, bool mayBeMeantAsList) => report.BadStatement(
            option.Span, $"{option.FirstToken.Word} needs one item in brackets",
            mayBeMeantAsList ? "items to be sent go after LIST" : null);

        public Value SubscriptsInGetData(SyntaxNode item) =>
            report.BadStatement(item.Span, "GET DATA lists whole variables; their subscripts come from the input");

        public Value WrongDirection(TextSpan span, FileSymbol file, bool isOutput) => report.BadStatement(
            span, isOutput ? $"{file.FullName} can only be read" : $"{file.FullName} can only be written");

        public Value NoDataFormat(TextSpan span) =>
            report.BadFormat(span, "this list has no format for the items", "add A, B, F, E or P");

        public Value FormatsTooDeep(TextSpan span, int most) =>
            report.BadFormat(span, $"formats may be nested {most} deep");

        public Value NeedsFormat(TextSpan span) => report.BadFormat(span, "a format is needed here");

        public Value NotAFormat(SyntaxNode item) => report.BadFormat(
            item.Span, $"'{item.Text}' is not a format",
            "there are A, B, F, E, L, P'...', X, COLUMN, SKIP, LINE, PAGE and R(label)");

        public Value FormatInWrongDirection(SyntaxNode item, bool isInPut) =>
            report.BadFormat(item.Span, $"the format {item.FirstToken.Word} is only for {(isInPut ? "GET" : "PUT")}");

        public Value FormatContainsItself(SyntaxToken label) =>
            report.BadFormat(label.Span, "this format contains itself");

        public Value RemoteFormatsTooLong(SyntaxToken label) =>
            report.BadFormat(label.Span, "the formats that R stands for are too long");

        private Value MissingMain(SyntaxNode first, string message) =>
            report.Error("pli-missing-main", first.FirstToken.Span, message, PliSyntaxMessages.HowAProgramLooks);

        private Value BadStatement(TextSpan span, string message, string? hint = null) =>
            report.Error("pli-bad-statement", span, message, hint);

        private Value BadFormat(TextSpan span, string message, string? hint = null) =>
            report.Error("pli-bad-format", span, message, hint);
    }
}
