using MiniCompiler.Semantics;
using static MiniCompiler.IR.Traits;

namespace MiniCompiler.IR;

/// <summary>What the passes need to know of an opcode.</summary>
[Flags]
internal enum Traits : short
{
    None = 0,

    /// <summary>Its result depends on its operands alone.</summary>
    Computes = 1,

    /// <summary>It computes from one number or two, so it can be done beforehand if they are constants.</summary>
    OnNumbers = 2,

    Commutes = 4,
    Compares = 8,
    Divides = 16,

    /// <summary>It gives no result, but may fail.</summary>
    Checks = 32,

    /// <summary>It may change memory.</summary>
    Writes = 64,

    Calls = 128,
    GrowsStack = 256,
    EndsBlock = 512,
}

/// <summary>The table of opcodes: how each is written, and what it does besides giving a result.</summary>
internal static class Opcodes
{
    private static readonly Row[] Rows =
    [
        new(Opcode.Add, Operator.Add, Commutes),
        new(Opcode.Subtract, Operator.Subtract),
        new(Opcode.Multiply, Operator.Multiply, Commutes),
        new(Opcode.Divide, Operator.Divide, Divides),
        new(Opcode.Remainder, Operator.Remainder, Divides),
        new(Opcode.Div, Operator.Div, Divides),
        new(Opcode.Mod, Operator.Mod, Divides),
        new(Opcode.BitAnd, Operator.BitAnd, Commutes),
        new(Opcode.BitOr, Operator.BitOr, Commutes),
        new(Opcode.BitXor, Operator.BitXor, Commutes),
        new(Opcode.ShiftLeft, Operator.ShiftLeft),
        new(Opcode.ShiftRight, Operator.ShiftRight),
        new(Opcode.And, Operator.And, Commutes),
        new(Opcode.Or, Operator.Or, Commutes),
        new(Opcode.Equal, Operator.Equal, Compares | Commutes),
        new(Opcode.NotEqual, Operator.NotEqual, Compares | Commutes),
        new(Opcode.Less, Operator.Less, Compares),
        new(Opcode.LessOrEqual, Operator.LessOrEqual, Compares),
        new(Opcode.Greater, Operator.Greater, Compares),
        new(Opcode.GreaterOrEqual, Operator.GreaterOrEqual, Compares),
        new(Opcode.Negate, Operator.Negate) { Symbol = "-" },
        new(Opcode.Absolute, Operator.Absolute),
        new(Opcode.Not, Operator.Not),
        new(Opcode.BitNot, Operator.BitNot),

        new(Opcode.Convert, "TO", Computes | OnNumbers),
        new(Opcode.Reinterpret, "CAST", Computes | OnNumbers),
        new(Opcode.SquareRoot, "SQRT", Computes | OnNumbers),
        new(Opcode.ShiftRightSigned, "SAR", Computes | OnNumbers),
        new(Opcode.MultiplyHigh, "MULHIGH", Computes | OnNumbers),
        new(Opcode.Select, "SELECT", Computes),
        new(Opcode.Broadcast, "BROADCAST", Computes),
        new(Opcode.Field, "FIELD", Computes),
        new(Opcode.Element, "[]", Computes),
        new(Opcode.Frame, "FRAME", Computes),
        new(Opcode.Outer, "OUTER", Computes),

        new(Opcode.Assign, ":=", None),
        new(Opcode.Parameter, "PARAM", None),
        new(Opcode.Phi, "PHI", None),
        new(Opcode.Load, "LOAD", None),
        new(Opcode.Store, "STORE", Writes),
        new(Opcode.StoreOnFailure, "ONFAIL", Writes),
        new(Opcode.Copy, "COPY", Writes),
        new(Opcode.StackBlock, "BLOCK", GrowsStack),
        new(Opcode.PrivateCopy, "PRIVATE", GrowsStack),
        new(Opcode.CheckRange, "CHECK", Checks),
        new(Opcode.CheckNil, "NOTNIL", Checks),
        new(Opcode.CheckDivisor, "NOTZERO", Checks),
        new(Opcode.Call, "CALL", Calls | Writes),
        new(Opcode.CallIndirect, "CALL", Calls | Writes),
        new(Opcode.Mark, "MARK", Writes),

        new(Opcode.Jump, "JMP", EndsBlock),
        new(Opcode.JumpIfFalse, "JF", EndsBlock),
        new(Opcode.Case, "CASE", EndsBlock),
        new(Opcode.Return, "RETURN", EndsBlock),
        new(Opcode.Fail, "FAIL", EndsBlock),
        new(Opcode.Unreachable, "STOP", EndsBlock),
    ];

    private static readonly Row[] ByOpcode = Arrange(row => (int)row.Opcode);
    private static readonly Row[] ByOperator = Arrange(row => (int?)row.Operator);

    public static Opcode Of(Operator op) => ByOperator[(int)op].Opcode;

    extension(Opcode opcode)
    {
        public string Symbol => ByOpcode[(int)opcode].Symbol;

        /// <summary>The operator of the bound tree that it stands for, if any.</summary>
        public Operator? Operator => ByOpcode[(int)opcode].Operator;

        public bool IsComparison => opcode.HasAny(Compares);

        public bool IsDivision => opcode.HasAny(Divides);

        public bool IsComputation => opcode.HasAny(Computes);

        public bool IsCheck => opcode.HasAny(Checks);

        public bool IsCall => opcode.HasAny(Calls);

        public bool IsCommutative => opcode.HasAny(Commutes);

        public bool HasAny(Traits traits) => (ByOpcode[(int)opcode].Traits & traits) != 0;

        /// <summary>The comparison that holds when this one does not; between reals, NaN fails both.</summary>
        public Opcode Negated => opcode switch
        {
            Opcode.Equal => Opcode.NotEqual,
            Opcode.NotEqual => Opcode.Equal,
            Opcode.Less => Opcode.GreaterOrEqual,
            Opcode.LessOrEqual => Opcode.Greater,
            Opcode.Greater => Opcode.LessOrEqual,
            Opcode.GreaterOrEqual => Opcode.Less,
            _ => throw new ArgumentOutOfRangeException(nameof(opcode)),
        };

        /// <summary>The comparison that says the same with its operands exchanged.</summary>
        public Opcode Mirrored => opcode switch
        {
            Opcode.Less => Opcode.Greater,
            Opcode.LessOrEqual => Opcode.GreaterOrEqual,
            Opcode.Greater => Opcode.Less,
            Opcode.GreaterOrEqual => Opcode.LessOrEqual,
            _ => opcode,
        };
    }

    private static Row[] Arrange(Func<Row, int?> indexOf)
    {
        var arranged = new Row[Rows.Length];
        foreach (var row in Rows)
        {
            if (indexOf(row) is { } index)
                arranged[index] = row;
        }
        return arranged;
    }

    private readonly record struct Row(Opcode Opcode, string Symbol, Traits Traits, Operator? Operator = null)
    {
        public Row(Opcode opcode, Operator op, Traits more = None)
            : this(opcode, op.Symbol, Computes | OnNumbers | more, op)
        {
        }
    }
}
