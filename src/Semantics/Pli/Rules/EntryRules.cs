using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// Procedures as values: ENTRY parameters and variables. A value is a closure, with a number for the procedure's
/// signature. A call checks that, since a declaration need not say what the procedure takes.
/// <code>
///   offset   0      8             16                            20
///            code   static link   signature; 0 for no value     whether the code takes the link
/// </code>
/// </summary>
internal static class EntryRules
{
    private const int CodeOffset = 0, LinkOffset = 8, SignatureOffset = 16, IsNestedOffset = 20;

    // Entry = "ENTRY" ["(" [Descriptor {"," Descriptor}] ")"] .
    public static EntryType TypeOf(VariableSymbol entry, Context here)
    {
        var attributes = entry.Attributes;
        if (entry.Parent is not null || attributes.Bounds is not null || attributes.Initial is not null
            || entry.Storage is not (StorageClass.Automatic or StorageClass.Static or StorageClass.Parameter))
        {
            here.Report.NotSupported(entry.Name.Span, Feature.EntryInAggregate);
        }
        var parameters = attributes.Descriptors?.Select(node => Describe(node, entry, here)).ToList();
        return new EntryType(
            parameters, attributes.Returns is { } returns ? TypeRules.Result(returns, entry.Name, here) : null);
    }

    /// <summary>The procedure or the ENTRY variable, if the expression is nothing but its name.</summary>
    public static Symbol? NamedBy(SyntaxNode node, Context here) =>
        node is { Kind: NodeKind.Reference, HasError: false }
        && node.AsReference().Parts is [{ Arguments.IsAbsent: true } part]
        && NameRules.Find(part.Name, here.Block)
            is (ProcedureSymbol or MissingEntrySymbol or VariableSymbol { IsEntry: true }) and var symbol
            ? symbol
            : null;

    /// <summary>The address of the value that a name stands for.</summary>
    public static BoundExpression AddressOf(SyntaxNode node, Context here) => NamedBy(node, here) switch
    {
        VariableSymbol entry => AddressOf(entry, here),
        ProcedureSymbol { Inside.IsMain: false } procedure => Closure(procedure.Inside, here),
        ProcedureSymbol => here.Report.NotSupported(node.Span, Feature.MainAsValue).Code,
        MissingEntrySymbol missing => here.Report.MissingProcedure(node.Span, missing).Code,
        _ => here.Report.Needs(node.Span, Wanted.Procedure).Code,
    };

    public static BoundStatement Assign(VariableSymbol entry, SyntaxNode source, Context here) => new BoundCopy(
        here.Follow(AddressOf(entry, here), Scalar.None), here.Follow(AddressOf(source, here), Scalar.None),
        entry.Type.Size, here.Span);

    public static Value Call(VariableSymbol entry, SyntaxList<SyntaxNode> nodes, bool isFunction, Context here)
    {
        if (!DeclarationRules.Resolve(entry.Root, here))
            return here.Report.Silently();
        if (here.IsStatic)
            return here.Report.NotConstant(here.Span);
        var type = (EntryType)entry.Type;
        var result = isFunction ? type.Result ?? TypeRules.Result(null, entry.Name, here) : null;
        if (!isFunction && type.Result is not null)
            return here.Report.WrongKind(here.Span, entry, Wanted.Subroutine);

        var (arguments, shapes) = type.Parameters is { } parameters
            ? (ArgumentList.Of(entry, parameters, nodes, here), parameters.ConvertAll(ShapeOf))
            : AsTheyAre(nodes, here);
        if (arguments is null)
            return here.Report.Silently();
        var signature = Signature(shapes, result, here);
        return CallRules.Complete(
            result, arguments, codes => Invoke(entry, signature, codes, result?.Scalar ?? Scalar.None, here), here);
    }

    private static VariableSymbol Describe(DescriptorSyntax node, VariableSymbol entry, Context here)
    {
        var attributes = AttributeSet.Read([(node.Bounds, node.Attributes)], entry.Block, here.Report);
        var block = new Block(BlockKind.Procedure, node, entry.Block);
        var parameter = new VariableSymbol(entry.Name, block, attributes, null)
        {
            IsParameter = true,
            IsStrided = here.Analysis.EntriesTakeStrides && attributes is { Bounds: not null, Storage: null },
            IsFaulty = attributes.IsFaulty,
            Storage = attributes.Storage?.Kind == TokenKind.Controlled
                ? StorageClass.Controlled
                : StorageClass.Parameter,
        };
        DefaultRule.Complete(parameter);
        if (parameter.IsTyped)
            LikeExpander.CopyForDescriptor(attributes.Definition!.Model!, parameter);
        DeclarationRules.Resolve(parameter, here);
        return parameter;
    }

    /// <summary>Without descriptors, each argument goes in its own type.</summary>
    private static (ArgumentList?, List<string>) AsTheyAre(SyntaxList<SyntaxNode> nodes, Context here)
    {
        var (arguments, shapes) = (new ArgumentList(), new List<string>());
        foreach (var node in nodes)
        {
            PliType type = new EntryType(null, null);
            if (NamedBy(node, here) is not null)
            {
                arguments.Codes.Add(AddressOf(node, here));
            }
            else if (NameRules.VariableIn(node, here) is null or { Storage: StorageClass.Constant })
            {
                var value = ExpressionRules.Scalar(node, here);
                arguments.Codes.AddRange(ArgumentList.Dummy(value, type = value.Type, here));
            }
            else if (NameRules.Variable(node, here) is { IsArray: false, Type: not StructureType } variable)
            {
                arguments.Codes.Add(here.AddressOf(variable.Locate(here)));
                if ((type = variable.Type) is StringType { Length: StringType.Computed })
                    arguments.Codes.Add(variable.Symbol.Length!);
            }
            else
            {
                here.Report.AggregateWithoutDescriptor(node);
            }
            shapes.Add(ShapeOf(type));
        }
        return (arguments, shapes);
    }

    // The precision of a FLOAT says nothing about how it is held.
    private static string ShapeOf(PliType type) => type switch
    {
        FloatType => "FLOAT",
        StructureType structure => $"{type.Name}({string.Join(", ", structure.Members.Select(ShapeOf))})",
        _ => type.Name,
    };

    private static string ShapeOf(VariableSymbol parameter) =>
        $"{Axis.Describe(parameter.Axes)}{ShapeOf(parameter.Type)}"
        + (parameter.Storage == StorageClass.Controlled ? " CONTROLLED" : "");

    private static BoundExpression Signature(IEnumerable<string> parameters, PliType? result, Context here)
    {
        var signatures = here.Analysis.Signatures;
        var text = $"{string.Join(", ", parameters)} -> {(result is null ? "" : ShapeOf(result))}";
        signatures.TryAdd(text, signatures.Count + 1);
        return here.Whole(signatures[text]);
    }

    private static BoundExpression AddressOf(VariableSymbol entry, Context here) =>
        DeclarationRules.Resolve(entry.Root, here)
            ? here.AddressOf(Reference.Whole(entry).Locate(here))
            : here.Report.Silently().Code;

    private static BoundPlace Field(BoundExpression value, int offset, Context here) =>
        here.Follow(here.Offset(value, here.Whole(offset)), offset < SignatureOffset ? Code.Address : Scalar.Int32);

    private static BoundExpression Closure(Block block, Context here)
    {
        var frame = CallRules.Signature(block, here.Analysis);
        var value = here.AddressOf(here.Temporary(new EntryType(null, null)));
        var codeAndLink = Closures.Of(frame.Procedure, here);
        List<BoundStatement> steps =
        [
            Set(CodeOffset, codeAndLink[0]),
            Set(LinkOffset, codeAndLink[1]),
            Set(SignatureOffset, Signature(block.Parameters.Select(ShapeOf), frame.Result, here)),
            Set(IsNestedOffset, here.Whole(frame.Procedure.Parent is null ? 0 : 1)),
        ];
        return here.After(steps, value);

        BoundStatement Set(int offset, BoundExpression code) => here.Assign(Field(value, offset, here), code);
    }

    // f(x)   becomes   check the signature;  IF f is nested THEN f.code(f.link, x) ELSE f.code(x) END
    private static BoundExpression Invoke(
        VariableSymbol entry, BoundExpression signature, BoundExpression[] codes, Scalar type, Context here)
    {
        List<BoundStatement> steps = [];
        var arguments = Array.ConvertAll(codes, code => here.Save(code, steps));
        var value = AddressOf(entry, here);
        steps.Add(here.FailIf(Has(SignatureOffset, here.Whole(0)), Traps.NoValue(entry)));
        steps.Add(here.FailIf(here.Not(Has(SignatureOffset, signature)), Traps.OtherSignature(entry)));

        var result = type == Scalar.None ? null : here.Temporary(type);
        steps.Add(here.If(
            Has(IsNestedOffset, here.Whole(1)), With([Field(value, LinkOffset, here), .. arguments]), With(arguments)));
        return here.After(steps, result ?? here.Whole(0));

        BoundExpression Has(int offset, BoundExpression code) =>
            here.Binary(Operator.Equal, Field(value, offset, here), code);

        BoundStatement With(BoundExpression[] all)
        {
            var call = new BoundIndirectCall(Field(value, CodeOffset, here), all, null, type, here.Span);
            return result is null ? here.Do(call) : here.Assign(result, call);
        }
    }
}
