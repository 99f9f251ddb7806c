using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>READ, WRITE, REWRITE, DELETE and LOCATE, which move the bytes of a variable as they are.</summary>
internal static class RecordRules
{
    private const string Library = "PliRecords";

    /// <summary>In the order of Form in lib/pli/PliRecords.def.</summary>
    private enum Form { Text, VaryingText, Bytes, SelfDefining }

    public static BoundStatement Statement(RecordSyntax node, Context here)
    {
        TokenKind[] allowed = node.Keyword.Kind switch
        {
            TokenKind.Read =>
                [TokenKind.File, TokenKind.Into, TokenKind.Set, TokenKind.Ignore, TokenKind.Key, TokenKind.Keyto],
            TokenKind.Write => [TokenKind.File, TokenKind.From, TokenKind.Keyfrom, TokenKind.Keyto],
            TokenKind.Rewrite => [TokenKind.File, TokenKind.From, TokenKind.Key],
            _ => [TokenKind.File, TokenKind.Key],
        };
        if (FileOptions.Read(node.Options, node.Keyword, allowed, here) is not { } options
            || (node.Keyword.Kind == TokenKind.Write && !options.Require(TokenKind.From, node.Keyword, here)))
        {
            return here.Join();
        }
        options.AllowOneOf([TokenKind.Into, TokenKind.Set, TokenKind.Ignore], here);
        options.AllowOneOf([TokenKind.Key, TokenKind.Keyfrom, TokenKind.Keyto, TokenKind.Ignore], here);
        List<BoundStatement> steps = [];
        var file = here.Save(FileRules.Address(options.File, here), steps);
        steps.Add(node.Keyword.Kind switch
        {
            TokenKind.Read => Read(file, options, here),
            TokenKind.Write => Write("Write", file, TokenKind.Keyfrom, options, here),
            TokenKind.Rewrite => Write("Rewrite", file, TokenKind.Key, options, here),
            _ => here.Do(here.CallTaking(Library, "Delete", [file, .. options.Text(TokenKind.Key, here)])),
        });
        return here.Join(steps);
    }

    // Locate = "LOCATE" name FileOption {FileOption} ";" .
    //   as ALLOCATE, but in the file's buffer, which is written at the next statement on that file
    public static BoundStatement Locate(LocateSyntax node, Context here)
    {
        var options = FileOptions.Read(
            node.Options, node.Node.FirstToken, [TokenKind.File, TokenKind.Set, TokenKind.Keyfrom], here);
        var symbol = NameRules.Require<VariableSymbol>(node.Variable, Wanted.Variable, here);
        if (options is null || symbol is null || !DeclarationRules.Resolve(symbol, here))
            return here.Join();
        if (symbol.Storage != StorageClass.Based)
            return here.Refuse(here.Report.WrongKind(node.Variable.Span, symbol, Wanted.Based));
        return BasedRules.Allocate(symbol, options[TokenKind.Set], size => here.CallTaking(
            Library, "Locate",
            [FileRules.Address(options.File, here), .. options.Text(TokenKind.Keyfrom, here), size,
                here.Whole((int)FormOf(symbol))]), here);
    }

    // READ FILE(f) INTO(x) KEYTO(k)   becomes   IF Read(f) THEN k = its key;  Into(f, x) END
    private static BoundStatement Read(BoundExpression file, FileOptions options, Context here)
    {
        List<BoundStatement> before = [], after = [];
        BoundExpression[] shape;
        if (options[TokenKind.Into] is { } into)
        {
            if (Variable(into, isChanged: true, before, here) is not { } variable)
                return here.Join();
            var record = Packed(variable, here) ?? variable;
            shape = ShapeOf(record, isRead: true, before, here);
            after.Add(here.Do(here.CallBlamed(Library, "Into", [file, record.Origin(here), .. shape])));
            after.Add(record == variable ? here.Join() : variable.Store(record.Load(here), here));
        }
        else if (options[TokenKind.Set] is { } set)
        {
            NameRules.DeclarePointer(set, here.Block);
            shape = ShapeBehind(set, here);
            var buffer = new Value(PointerType.Plain, here.Call(Library, "Buffer", file));
            after.Add(Target.Of(set, here) is { } pointer ? StoreScalar(pointer, buffer, set, here) : here.Join());
        }
        else
        {
            var count = options[TokenKind.Ignore] is { } node ? ExpressionRules.Word(node, here) : here.Whole(1);
            return here.Do(here.CallTaking(Library, "Ignore", file, count));
        }
        var read = here.CallTaking(Library, "Read", [file, .. options.Text(TokenKind.Key, here), .. shape]);
        return here.Join([.. before, here.If(read, here.Join([KeyTo(file, options, here), .. after]))]);
    }

    private static BoundStatement Write(
        string procedure, BoundExpression file, TokenKind key, FileOptions options, Context here)
    {
        List<BoundStatement> steps = [];
        BoundExpression[] record = [here.Whole(0, Code.Address), here.Whole(0), here.Whole((int)Form.Text)];
        if (options[TokenKind.From] is { } from)
        {
            if (Variable(from, isChanged: false, steps, here) is not { } variable)
                return here.Join();
            if (Packed(variable, here) is { } packed)
            {
                steps.Add(packed.Store(variable.Load(here), here));
                variable = packed;
            }
            record = variable is { IsArray: false, Type: StringType { IsBit: false } }
                ? [.. Strings.Arguments(variable.Load(here), here), here.Whole((int)FormOf(variable))]
                : [variable.Origin(here), .. ShapeOf(variable, isRead: false, steps, here)];
        }
        var write = here.CallTaking(Library, procedure, [file, .. options.Text(key, here), .. record]);
        return here.Join([.. steps, KeyTo(file, options, here) is { } keep ? here.If(write, keep) : here.Do(write)]);
    }

    private static BoundStatement? KeyTo(BoundExpression file, FileOptions options, Context here)
    {
        if (options[TokenKind.Keyto] is not { } node || Target.Of(node, here) is not { } target)
            return null;
        var length = here.Temporary(Scalar.Int32);
        var key =
            Strings.At(here.CallTaking(Library, "KeyOf", file, here.AddressOf(length)), length, isBit: false, here);
        return StoreScalar(target, key, node, here);
    }

    private static BoundStatement StoreScalar(Target target, Value value, SyntaxNode node, Context here) =>
        target.Reference.IsArray
            ? here.Refuse(here.Report.NeedsScalar(node.Span, target.Reference.Symbol))
            : target.Store(value, here.At(node.Span));

    private static Reference? Variable(SyntaxNode node, bool isChanged, List<BoundStatement> steps, Context here)
    {
        var variable = NameRules.Variable(node, here);
        if (isChanged || variable is { Symbol.Constant: not null, Type: not StringType })
            variable = Target.Of(variable, here.At(node.Span))?.Reference;
        if (variable is null or { IsContiguous: true })
            return variable?.Pin(steps, here);
        here.Report.Needs(node.Span, Wanted.Connected);
        return null;
    }

    /// <summary>A BIT(8n) by itself goes as n bytes, by way of this copy.</summary>
    private static Reference? Packed(Reference variable, Context here)
    {
        if (variable
            is not { IsArray: false, Type: StringType { IsBit: true, IsVarying: false, Length: > 0 and var length } }
            || length % 8 != 0)
        {
            return null;
        }
        var type = new PackedBitsType(length);
        return Reference.View(variable.Symbol, here.AddressOf(here.Temporary(type)), type, null, []);
    }

    /// <summary>
    /// Its size and its form. A record says how large a structure with REFER is, within what it was given.
    /// </summary>
    private static BoundExpression[] ShapeOf(Reference variable, bool isRead, List<BoundStatement> steps, Context here)
    {
        var form = FormOf(variable);
        var size = form == Form.VaryingText ? variable.Symbol.Length!
            : form == Form.SelfDefining && isRead
                && BasedRules.AllocatedSize(variable.Symbol, here) is BoundConstant most ? most
            : variable.Size(here);
        return [here.Save(size, steps), here.Whole((int)form)];
    }

    /// <summary>READ SET(p) names no variable, so one that is BASED(p) tells what the records are like.</summary>
    private static BoundExpression[] ShapeBehind(SyntaxNode pointer, Context here)
    {
        var based = here.Block.Outward().SelectMany(block => block.Symbols).OfType<VariableSymbol>().ToList().Find(
            symbol => symbol.Attributes.Locator?.LastToken.Name == pointer.LastToken.Name
                && DeclarationRules.Resolve(symbol, here));
        var size = based is { HasConstantSize: true } ? based.WholeType.Size : 0;
        return [here.Whole(size), here.Whole((int)(based is null ? Form.Text : FormOf(based)))];
    }

    private static Form FormOf(Reference variable) =>
        variable is { IsArray: false, Type: StringType { IsBit: false, IsVarying: true } }
            ? Form.VaryingText
            : FormOf(variable.Symbol);

    private static Form FormOf(VariableSymbol symbol) =>
        symbol.Parent is null && BasedRules.IsSelfDefining(symbol) ? Form.SelfDefining
        : symbol.IsAll(type => type.IsText) ? Form.Text
        : Form.Bytes;
}
