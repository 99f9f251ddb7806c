using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>The rules for names, and for the fields, elements and targets that are reached from them.</summary>
internal static class DesignatorRules
{
    // Designator = name .
    //   the attributes are those of the field of an enclosing WITH, or else of the symbol in the environment
    public static Attributes Identifier(IdentifierSyntax node, Environment environment)
    {
        var name = node.Name.Name;
        for (var with = environment.With; with is not null; with = with.Outer)
        {
            if ((with.Record.Type as RecordType)?.Find(name) is { } field)
                return FieldOf(with.Record, field, node, environment);
            if (with.Record.IsError)
                return Attributes.Error(node);
        }
        if (environment.Scope.Find(name) is { } symbol)
        {
            environment.Observer?.Used(node.Name, symbol);
            return Named(symbol, node, environment);
        }
        environment.Report.Undeclared(node.Name, environment);
        return Attributes.Error(node);
    }

    // Designator = Designator "." name .
    //   type = that of the field;  role = Designator.role.  After a module, the name is one that it exports.
    public static Attributes Selection(SelectionSyntax node, Environment environment)
    {
        var operand = ExpressionRules.Expression(node.Operand, environment);
        if (operand.IsError)
            return Attributes.Error(node);
        if (operand.Role == Role.Module)
        {
            return ImportRules.FindExport((AnyModuleSymbol)operand.Symbol!, node.Field, environment) is { } symbol
                ? Named(symbol, node, environment)
                : Attributes.Error(node);
        }
        if (operand.Role >= Role.Type || operand.Type is not RecordType record)
            return environment.Report.NotARecord(operand, node);
        return record.Find(node.Field.Name) is { } field
            ? FieldOf(operand, field, node, environment)
            : environment.Report.UnknownField(record, node);
    }

    // Designator = Designator "[" Expression {"," Expression} "]" .
    //   Expression.expected = the index type;  type = the element type;  role = Designator.role
    public static Attributes Indexing(IndexingSyntax node, Environment environment)
    {
        var array = Constants.AsString(ExpressionRules.Expression(node.Operand, environment), environment);
        if (!array.IsError && (array.Role >= Role.Type || ArrayCode.ElementOf(array.Type, environment) is null))
            array = environment.Report.NotAnArray(array, node);

        var destination = new Destination(Purpose.Index, Node: node.Operand);
        var isFirst = true;
        foreach (var index in node.Indexes)
        {
            var indexType = IndexTypeOf(array.Type, environment);
            var value = Constants.AsCharacter(ExpressionRules.Value(index, environment, indexType), environment);
            if (array.IsError || value.IsError)
                array = Attributes.Error(node);
            else if (indexType is null)
                array = environment.Report.TooManyIndexes(array, node, index);
            else if (!Conversions.Accepts(indexType, value, environment))
                array = environment.Report.TypeMismatch(indexType, value, destination);
            else if (value.Ordinal is { } constant && !indexType.Range.Contains(constant))
                array = environment.Report.ConstantOutOfRange(value, indexType, destination);
            else
                array = ElementOf(array, indexType, value, isFirst, node, environment);
            isFirst = false;
        }
        return array with { Node = node };
    }

    // Designator = Designator "^" .
    //   type = the pointer's target;  role = variable
    public static Attributes Dereference(DereferenceSyntax node, Environment environment)
    {
        var pointer = ExpressionRules.Expression(node.Operand, environment);
        if (pointer.IsError)
            return Attributes.Error(node);
        if (pointer.Role >= Role.Type || pointer.Type is not (PointerType or AddressType))
            return environment.Report.NotAPointer(pointer, node);

        Usage.NoteRead(pointer, environment);
        var target = pointer.Type is PointerType type ? environment.Reveal(type.Target) : environment.Types.Byte;
        var place = new BoundDereference(pointer.Code, environment.Traps.NilPointer, target.Scalar, node.Span);
        return new Attributes(node, Role.Variable, target, place);
    }

    public static Attributes Named(Symbol symbol, SyntaxNode node, Environment environment)
    {
        switch (symbol)
        {
            case VariableSymbol variable:
                variable.Usage.IsMentioned = true;
                var type = environment.Reveal(variable.Type);
                return type.IsError
                    ? Attributes.Error(node)
                    : new Attributes(node, Role.Variable, type, new BoundVariable(variable.Bound, node.Span), symbol);
            case ParameterSymbol parameter:
                return Parameter(parameter, node, environment);
            case ProcedureSymbol:
                return Attributes.Naming(node, Role.Procedure, symbol);
            case ConstantSymbol constant:
                return Constants.At(node, constant.Value, environment);
            case ValueSymbol value:
                return Constants.Scalar(node, value.Type, value.Value);
            case StandardType standard:
                return Attributes.Naming(node, Role.Type, symbol, standard.Type);
            case TypeSymbol declared:
                return Attributes.Naming(node, Role.Type, symbol, environment.Reveal(declared.Type));
            case StandardProcedure { Which: >= Standard.File and var which }:
                return LiteralRules.OfPlace(which, node, environment);
            case StandardProcedure:
                return Attributes.Naming(node, Role.StandardProcedure, symbol);
            case AnyModuleSymbol:
                return Attributes.Naming(node, Role.Module, symbol);
            case UnsupportedSymbol unsupported:
                environment.Report.NotSupported(unsupported, node.Location);
                return Attributes.Error(node);
            default:
                return Attributes.Error(node);
        }
    }

    private static Attributes Parameter(ParameterSymbol symbol, SyntaxNode node, Environment environment)
    {
        var (parameter, span) = (symbol.Parameter, node.Span);
        BoundPlace place = new BoundVariable(symbol.Bound, span);
        if (parameter.IsPassedByAddress)
            place = new BoundDereference(place, null, parameter.Type.Scalar, span);
        var role = parameter.Mode == ParameterMode.Constant ? Role.ReadOnly : Role.Variable;
        return new Attributes(node, role, environment.Reveal(parameter.Type), place, symbol);
    }

    private static Attributes FieldOf(in Attributes record, Field field, SyntaxNode node, Environment environment)
    {
        environment.Observer?.Used(node.LastToken, field);
        var type = environment.Reveal(field.Type);
        return record.Bytes is { } bytes
            ? Constants.Part(node, bytes, field.Offset, type, environment)
            : PartOf(record, type, Code.Field(record.Place, field, node.Span), node);
    }

    /// <param name="isFirst">It is the first index in its brackets. The later ones join its node: a[i, j].</param>
    private static Attributes ElementOf(
        in Attributes array, OrdinalType indexType, in Attributes index, bool isFirst, SyntaxNode node,
        Environment environment)
    {
        var (type, bounds, span) = (ArrayCode.ElementOf(array.Type, environment)!, indexType.Range, node.Span);
        if (array.Type is OpenArrayType open)
            return PartOf(array, type, ArrayCode.OpenElement(array.Place, open, index, span, environment), node);
        if (array.Bytes is { } bytes && index.Ordinal is { } constant)
            return Constants.Part(node, bytes, (long)(constant - bounds.Low) * type.Size, type, environment);

        var trap = bounds.Contains(index.Range) ? null : environment.Traps.Index(indexType, index);
        var dimensions = (array.Type as ArrayType)?.Dimensions(trap) ?? [new(0, (long)bounds.High, 1, trap)];
        var code = index.Code is BoundConstant
            ? Conversions.Narrow(indexType, index, default(Destination), environment)
            : index.Code;
        var element = !isFirst && array.Code is BoundIndex row
            ? new BoundIndex(row.Array, [.. row.Indices, code], [.. row.Dimensions, .. dimensions], type.Scalar, span)
            : new BoundIndex(array.Place, [code], dimensions, type.Scalar, span);
        return PartOf(array, type, element, node);
    }

    private static Attributes PartOf(in Attributes whole, ModulaType type, BoundPlace place, SyntaxNode node) =>
        new(node, whole.IsConstant ? Role.Value : whole.Role, type, place, whole.Symbol);

    private static OrdinalType? IndexTypeOf(ModulaType array, Environment environment) => array switch
    {
        ArrayType type => type.Index,
        OpenArrayType => environment.Types.Cardinal,
        StringType text => new SubrangeType(environment.Types.Cardinal, new Interval(0, text.Length)),
        _ => null,
    };
}
