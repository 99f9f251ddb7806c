namespace MiniCompiler.Semantics.Pli;

/// <summary>How a debugger sees an array or a string whose bounds or length only the running program knows.</summary>
internal sealed class ComputedType(string name, TypeShape shape) : DataType
{
    public override string Name => name;

    public override long Size => 0;

    public override int Alignment => 1;

    public override Scalar Scalar => Scalar.None;

    public override TypeShape Shape => shape;

    /// <summary>The type of all of a variable, whether its size is constant or not.</summary>
    public static DataType Of(VariableSymbol symbol) => symbol.HasConstantSize
        ? symbol.WholeType
        : Enumerable.Reverse(symbol.Axes).Aggregate(ElementOf(symbol), (element, axis) => new ComputedType(
            symbol.Description, new TypeShape.ComputedArray(axis.Low, axis.High, axis.Stride, element)));

    private static DataType ElementOf(VariableSymbol symbol)
    {
        if (symbol is not { Type: StringType type, Length: not (null or BoundConstant) and var length })
            return symbol.Type;
        var one = new BoundConstant(1, Scalar.Int32, default);
        var text = new ComputedType(
            type.Name, new TypeShape.ComputedArray(one, length, one, new StringType(type.IsBit, 1)));
        (string, long, DataType)[] fields =
            [("length", 0, FixedType.Binary(15)), ("text", StringType.PrefixSize, text)];
        return type.IsVarying ? new ComputedType(type.Name, new TypeShape.Record(fields)) : text;
    }
}
