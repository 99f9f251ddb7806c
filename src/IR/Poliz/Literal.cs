using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>The type of one constant, which is shown just as it was written.</summary>
internal sealed class Literal(string spelling, Scalar type) : DataType
{
    public override string Name => spelling;

    public override long Size => type.Size;

    public override int Alignment => type.Size;

    public override Scalar Scalar => type;

    public override string Format(long value) => spelling;
}
