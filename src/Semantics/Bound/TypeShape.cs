namespace MiniCompiler.Semantics;

/// <summary>What a debugger needs to know of a type beyond its name, size and scalar, in no language's terms.</summary>
internal abstract record TypeShape
{
    internal sealed record Character : TypeShape;

    /// <summary>A whole number that stands for itself divided by 10 to the power of the scale.</summary>
    internal sealed record Scaled(int Scale) : TypeShape;

    /// <summary>The values count from 0.</summary>
    internal sealed record Enumeration(IEnumerable<string> Names) : TypeShape;

    internal sealed record Array(long Low, long High, DataType Element) : TypeShape;

    /// <summary>Its indices count from 0; the parameter after it holds the last one.</summary>
    internal sealed record OpenArray(DataType Element) : TypeShape;

    /// <summary>Each measure is a constant, or a variable that is set when the array is made or passed.</summary>
    /// <param name="Stride">The bytes from one element to the next.</param>
    internal sealed record ComputedArray(
        BoundExpression Low, BoundExpression High, BoundExpression Stride, DataType Element) : TypeShape;

    /// <summary>The fields of variants overlap.</summary>
    internal sealed record Record(IEnumerable<(string Name, long Offset, DataType Type)> Fields) : TypeShape
    {
        /// <summary>The two fields are the current length of a string, and the array of its characters.</summary>
        public bool IsVaryingString { get; init; }
    }

    /// <param name="Target">Null if it may point to anything.</param>
    internal sealed record Pointer(DataType? Target) : TypeShape;
}
