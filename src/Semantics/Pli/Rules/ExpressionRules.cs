using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// The rules for expressions. No type is inherited: a result's precision comes from its operands alone.
/// </summary>
internal static class ExpressionRules
{
    public static Value Evaluate(SyntaxNode node, Context here)
    {
        if (node.HasError || !here.Analysis.TryDescend(node.Span))
            return here.Report.Silently();
        here = here with { Span = node.Span, IsTest = here.IsTest && node.Kind != NodeKind.Reference };
        var value = node.Kind switch
        {
            NodeKind.Literal => LiteralRules.Literal(node.AsLiteral().Token, here),
            NodeKind.Reference => Reference(node.AsReference().Parts, here),
            NodeKind.Binary => OperatorRules.Binary(node.AsBinary(), here),
            NodeKind.Unary => OperatorRules.Unary(node.AsUnary(), here),
            NodeKind.Parenthesized when node.AsParenthesized() is { Items: [var inner], Iteration.IsAbsent: true } =>
                Evaluate(inner, here),
            NodeKind.InitialGroup when node.AsInitialGroup().Items is [var inner] => Evaluate(inner, here),
            NodeKind.RepeatedString =>
                RepeatedString(node.AsRepeatedString().Count, node.AsRepeatedString().Text, here),
            NodeKind.Star or NodeKind.Range or NodeKind.Refer => here.Report.NeedsExpression(node),
            _ => here.Report.ListInExpression(node),
        };
        here.Analysis.Ascend();
        if (here.Analysis.Options.Observer is { } observer && !value.IsError)
            PliObserver.Evaluated(observer, node, value, here);
        return value;
    }

    public static Value Scalar(SyntaxNode node, Context here) =>
        Evaluate(node, here with { Elements = null, IsTest = false });

    /// <summary>A length, a count or a bound.</summary>
    public static BoundExpression Word(SyntaxNode node, Context here) =>
        Conversions.ToWord(Scalar(node, here), here.At(node.Span));

    /// <summary>A whole number that is needed now. Null after an error.</summary>
    public static int? Constant(SyntaxNode node, Quantity quantity, Context here)
    {
        var errors = here.Report.Errors;
        var code = Word(node, here);
        if (code is BoundConstant || here.Report.Errors > errors)
            return (int?)code.Constant;
        if (code is BoundConversion { Operand: BoundRangeCheck { Value: BoundConstant } })
            here.Report.QuantityTooLarge(node.Span, quantity);
        else
            here.Report.NotConstant(node.Span, quantity);
        return null;
    }

    public static BoundExpression Test(SyntaxNode node, Context here) => Scratch.Tidy(here, () =>
        Conversions.ToTruth(Evaluate(node, here with { Elements = null, IsTest = true }), here.At(node.Span)));

    /// <summary>A variable as an operand. In an array expression an array stands for its current element.</summary>
    public static Value Load(Reference reference, Context here) =>
        reference.Type is StructureType && !reference.Symbol.IsTyped
            ? here.Report.NotSupported(here.Span, Feature.StructureExpression)
        : !reference.IsArray ? reference.Load(here)
        : here.Elements is { } loop ? loop.Enter(reference, here).Load(here)
        : here.Report.NeedsScalar(here.Span, reference.Symbol);

    // Primary = "(" Expression ")" text .
    //   value = so many copies of text;  Expression is constant
    public static Value RepeatedString(SyntaxNode count, SyntaxToken text, Context here) =>
        Constant(count, Quantity.Repetition, here) is { } copies ? LiteralRules.Text(text, copies, here) : Value.Error;

    // Primary = Reference .
    //   value = the result of a function, the value of a constant, or what a variable holds
    public static Value Reference(IReadOnlyList<PartSyntax> parts, Context here)
    {
        var first = parts[0];
        var hasLocator = NameRules.Qualifier(parts).Count > 0;
        switch (hasLocator ? null : NameRules.Find(parts, here.Block, here.Report))
        {
            case ProcedureSymbol procedure:
                return CallRules.Function(procedure, first.Arguments, here);
            case VariableSymbol { IsEntry: true } entry:
                return EntryRules.Call(entry, first.Arguments, isFunction: true, here);
            case LabelArraySymbol array:
                return LabelRules.ValueOf(array, first.Arguments, here);
            case BuiltInSymbol { IsFaulty: false }:
            case null when parts.Count == 1 && BuiltIns.IsMeant(first):
                return BuiltIns.Call(first, here);
            case null when parts.Count == 1 && first.Arguments.IsAbsent && FileSymbol.IsStandard(first.Name):
                return FileRules.ValueOf(FileRules.DeclareImplicitly(first.Name, here), here);
            case null or VariableSymbol:
                return NameRules.Variable(parts, here) is { } reference ? Load(reference, here) : Value.Error;
            case var symbol:
                return first.Arguments.IsAbsent && !symbol.IsFaulty
                    ? NamedConstant(symbol, here)
                    : here.Report.WrongKind(here.Span, symbol, Wanted.Value);
        }
    }

    private static Value NamedConstant(Symbol symbol, Context here) => symbol switch
    {
        ReplacementSymbol constant => Evaluate(constant.Value, here),
        OrdinalValueSymbol constant => OrdinalRules.ValueOf(constant, here),
        FileSymbol file => FileRules.ValueOf(file, here),
        LabelSymbol label => LabelRules.ValueOf(label, here),
        _ => here.Report.WrongKind(here.Span, symbol, Wanted.Value),
    };
}
