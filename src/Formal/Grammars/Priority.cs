namespace MiniCompiler.Formal.Grammars;

/// <summary>yacc's %left, %right, %nonassoc and %precedence.</summary>
internal enum Associativity { Left, Right, None, Undeclared }

/// <summary>How tightly a terminal or a rule binds: the higher the level, the tighter.</summary>
internal sealed record Priority(int Level, Associativity Associativity);
