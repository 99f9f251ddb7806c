namespace MiniCompiler.IR;

/// <summary>What a tetrad does. A comment lists its operands first; <see cref="Opcodes"/> has its traits.</summary>
internal enum Opcode : byte
{
    // As the operators of the bound tree. One with a Trap fails on overflow, and passes its operands. No
    // operator tests for a zero divisor: CheckDivisor does.
    Add, Subtract, Multiply, Divide, Remainder, Div, Mod, BitAnd, BitOr, BitXor, ShiftLeft, ShiftRight, And, Or,
    Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual, Negate, Absolute, Not, BitNot,

    /// <summary>value: as BoundConversion.</summary>
    Convert,

    /// <summary>value: the same 64 bits, from a real to a whole number or back.</summary>
    Reinterpret,

    SquareRoot,

    /// <summary>value, count: fills with the sign. Only the optimiser makes it.</summary>
    ShiftRightSigned,

    /// <summary>x, y: the upper half of the product of two 64-bit numbers. Only the optimiser makes it.</summary>
    MultiplyHigh,

    /// <summary>condition, x, y: x if the condition holds, else y. Only the optimiser makes it.</summary>
    Select,

    /// <summary>value: a vector with it in every lane. Only the optimiser makes it.</summary>
    Broadcast,

    /// <summary>address: address + Offset.</summary>
    Field,

    /// <summary>address, index, stride: address + index * stride + Offset. The index has any whole type.</summary>
    Element,

    /// <summary>The static link that this routine hands to those nested in it.</summary>
    Frame,

    /// <summary>link: the address of Variable in the frame that the static link leads to.</summary>
    Outer,

    /// <summary>value: stores it in Variable; without one, it is the result. SSA form has no assignments.</summary>
    Assign,

    /// <summary>In SSA form, argument number Offset. These tetrads open the entry block.</summary>
    Parameter,

    /// <summary>In SSA form, one value for each predecessor of the block. These tetrads open their block.</summary>
    Phi,

    /// <summary>address: the scalar at address + Offset.</summary>
    Load,

    /// <summary>address, value: stores it at address + Offset.</summary>
    Store,

    /// <summary>variable, value: stores it if the check before it fails. See <see cref="DeferredStores"/>.</summary>
    StoreOnFailure,

    /// <summary>target, source: copies Offset bytes. The two may overlap.</summary>
    Copy,

    /// <summary>size: as BoundStackBlock.</summary>
    StackBlock,

    /// <summary>source, size: as BoundPrivateCopy.</summary>
    PrivateCopy,

    /// <summary>value, low, high: fails, passing all three, unless low &lt;= value &lt;= high.</summary>
    CheckRange,

    /// <summary>address: fails if it is NIL.</summary>
    CheckNil,

    /// <summary>dividend, divisor: fails, passing both, if the divisor is zero.</summary>
    CheckDivisor,

    /// <summary>argument...: calls Callee. The static link, if it has one, is the first argument.</summary>
    Call,

    /// <summary>argument..., procedure value.</summary>
    CallIndirect,

    /// <summary>address: as BoundMark. Landing is the block to go on at.</summary>
    Mark,

    // Each block ends in one of the rest.

    /// <summary>To the block's first successor. Only an entry has more: see <see cref="Landings"/>.</summary>
    Jump,

    /// <summary>condition: to the block's first successor if it holds, else to the second.</summary>
    JumpIfFalse,

    /// <summary>
    /// selector: the Position of each of the Cases is the index of a successor; others go to index 0.
    /// </summary>
    Case,

    /// <summary>The result, if there is one.</summary>
    Return,

    /// <summary>value...: fails, passing them.</summary>
    Fail,

    /// <summary>Follows a call that never returns.</summary>
    Unreachable,
}
