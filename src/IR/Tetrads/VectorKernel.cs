using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>The body of a loop over arrays, to be run on <paramref name="Width"/> bytes of each at a time.</summary>
/// <param name="Size">That of one element.</param>
internal sealed record VectorKernel(int Width, int Size, List<VectorStep> Steps);

/// <summary>
/// <code>
///   Parameter   operand number First, repeated for each element
///   Load        from the array that operand number First points to
///   Store       there, the result of step Second
///   others      on the results of steps First and Second
/// </code>
/// </summary>
internal readonly record struct VectorStep(Opcode Opcode, Scalar Type, int First, int Second = 0);
