namespace MiniCompiler.CodeGen;

/// <summary>What Open and Remove give when they fail, as lib/internal/Primitives.def numbers it.</summary>
internal enum FileFailure { NoSuchFile = -1, NoPermission = -2, Other = -3 }
