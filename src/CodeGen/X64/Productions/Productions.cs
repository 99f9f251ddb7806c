using Iced.Intel;
using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static MiniCompiler.IR.Opcode;

namespace MiniCompiler.CodeGen.X64;

/// <summary>
/// The code productions of x64. The first row that matches a tetrad gives its code. In a template,
/// <code>
///   x y      the operands: registers, constants or memory    M     the result
///   r        M's register, or else a scratch register        v     the variable assigned to
///   [a]      the place at the address a                      n     a constant count
///   eax edx  are RAX and RDX for a type of 64 bits           fail  cold code that reports the error
///   check    JO or JB to fail if the tetrad is checked; a result of 8 or 16 bits is tested or cut instead
/// </code>
/// MOV is the move that suits the type, and is left out if the value is there already. An operand that its instruction
/// cannot take goes through a scratch register, and CMP of a register with 0 becomes TEST. At -O2 an operand may be a
/// covered LOAD, and an address a covered FIELD or element. A row that no template can express names its code.
/// </summary>
internal static class Productions
{
    private static readonly Production[] Table =
    [
        OnVectors(Add),
        new(Add, "+,x,y,M (real)", "movsd r,x; addsd r,y; movsd M,r", IsReal),
        new(Add, "+,x,(*,y,4),M", (e, t) => e.Arithmetic.ScaledSum(t), CoversProduct) { IsForO2 = true },
        .. SumsInRegisters(Add, "+,x,y,M (checked in place)", "+,x,y,M (into a third register)"),
        new(Add, "+,x,y,M", "mov r,x; add r,y; check; mov M,r"),
        OnVectors(Subtract),
        new(Subtract, "-,x,y,M (real)", "movsd r,x; subsd r,y; movsd M,r", IsReal),
        .. SumsInRegisters(Subtract, "-,x,y,M (checked in place)", "-,x,n,M (into a third register)"),
        new(Subtract, "-,x,y,M", "mov r,x; sub r,y; check; mov M,r"),
        OnVectors(Multiply),
        new(Multiply, "*,x,y,M (real)", "movsd r,x; mulsd r,y; movsd M,r", IsReal),
        new(Multiply, "*,x,y,M (checked, unsigned)", "mov eax,x; mul y; check; mov M,eax",
            t => t is { Trap: not null, Type: Scalar.UInt32 or Scalar.UInt64 }),
        new(Multiply, "*,x,y,M (checked)", "mov eax,x; imul eax,y; check; mov M,eax", t => t.Trap is not null),
        new(Multiply, "*,x,n,M", (e, t) => e.Arithmetic.ProductByConstant(t), Arithmetic.HasShortFactor),
        new(Multiply, "*,x,y,M", "mov r,x; imul r,y; check; mov M,r"),
        new(MultiplyHigh, "MULHIGH,x,y,M", "mov rax,y; mul x; mov M,rdx") { IsForO2 = true },
        OnVectors(Divide),
        new(Divide, "/,x,y,M (real)", "movsd r,x; divsd r,y; movsd M,r", IsReal),
        .. Division(Divide),
        .. Division(Div),
        .. Division(Remainder),
        .. Division(Mod),
        new(Negate, "-,x,,M (real)", "movsd xmm14,[sign]; movsd r,x; xorps r,xmm14; movsd M,r", IsReal),
        new(Negate, "-,x,,M", "mov r,x; neg r; check; mov M,r"),
        new(Absolute, "ABS,x,,M (real)", "movsd xmm14,[magnitude]; movsd r,x; andps r,xmm14; movsd M,r", IsReal),
        new(Absolute, "ABS,x,,M (unsigned)", "mov eax,x; mov M,eax", IsUnsigned),
        new(Absolute, "ABS,x,,M", "mov eax,x; mov rdx,rax; neg eax; cmovs eax,edx; check; mov M,eax"),
        new(SquareRoot, "SQRT,x,,M", "movsd r,x; sqrtsd r,r; movsd M,r"),

        new(And, "AND,x,y,M", "mov r,x; and r,y; mov M,r"),
        new(Or, "OR,x,y,M", "mov r,x; or r,y; mov M,r"),
        new(Not, "NOT,x,,M", "mov r,x; xor r,1; mov M,r"),
        OnVectors(BitAnd),
        new(BitAnd, "BAND,x,y,M", "mov r,x; and r,y; mov M,r"),
        OnVectors(BitOr),
        new(BitOr, "BOR,x,y,M", "mov r,x; or r,y; mov M,r"),
        OnVectors(BitXor),
        new(BitXor, "BXOR,x,y,M", "mov r,x; xor r,y; mov M,r"),
        new(BitNot, "BNOT,x,,M", "mov r,x; not r; check; mov M,r"),
        new(ShiftLeft, "SHL,x,n,M", "mov r,x; shl r,n; check; mov M,r", t => t.Second is Constant),
        new(ShiftLeft, "SHL,x,y,M", (e, t) => e.Arithmetic.Shift(Mnemonic.Shl, t)),
        new(ShiftRight, "SHR,x,n,M", "mov r,x; shr r,n; mov M,r", t => t.Second is Constant && IsUnsigned(t)),
        new(ShiftRight, "SHR,x,y,M", (e, t) => e.Arithmetic.Shift(Mnemonic.Shr, t)),
        new(ShiftRightSigned, "SAR,x,n,M", "mov r,x; sar r,n; check; mov M,r", t => t.Second is Constant)
            { IsForO2 = true },

        new(Equal, "=,(BAND,x,y),0,M", Evaluate, Comparisons.TestsBits) { IsForO2 = true },
        new(Equal, "=,x,y,M (real)", Evaluate, IsReal),
        new(Equal, "=,x,y,M", "cmp x,y; sete al; movzx r,al; mov M,r"),
        new(NotEqual, "<>,(BAND,x,y),0,M", Evaluate, Comparisons.TestsBits) { IsForO2 = true },
        new(NotEqual, "<>,x,y,M (real)", Evaluate, IsReal),
        new(NotEqual, "<>,x,y,M", "cmp x,y; setne al; movzx r,al; mov M,r"),
        .. Order(Less, signed: "setl", unsigned: "setb"),
        .. Order(LessOrEqual, signed: "setle", unsigned: "setbe"),
        .. Order(Greater, signed: "setg", unsigned: "seta"),
        .. Order(GreaterOrEqual, signed: "setge", unsigned: "setae"),
        new(Select, "SELECT,(<,x,y),z x,M", (e, t) => e.Comparisons.Select(t)) { IsForO2 = true },

        new(Opcode.Convert, "TO,x,real,M", (e, t) => e.Conversions.ToReal(t), t => t.Type == Scalar.Real),
        new(Opcode.Convert, "TO,x,type,M (from real)", (e, t) => e.Conversions.FromReal(t), IsReal),
        new(Opcode.Convert, "TO,x,type,M", (e, t) => e.Conversions.BetweenWholes(t)),
        new(Reinterpret, "CAST,x,type,M", (e, t) => e.Conversions.Reinterpret(t)),
        new(Broadcast, "BROADCAST,x,,M", (e, t) => e.Vectors.Broadcast(t)) { IsForO2 = true },

        new(Assign, ":=,x,,M", "mov M,x", t => t.Variable is null),
        new(Assign, ":=,x,,v", "mov v,x"),
        new(Load, "LOAD,a,,M", "mov r,[a]; mov M,r"),
        Update(Add, "add [a],x"),
        Update(Subtract, "sub [a],x"),
        Update(BitAnd, "and [a],x"),
        Update(BitOr, "or [a],x"),
        Update(BitXor, "xor [a],x"),
        new(Store, "STORE,x,,a", "mov [a],x"),
        new(Copy, "COPY,y,size,x (large)", (e, t) => e.Calls.LargeCopy(t), t => Machine.Description.CallsMove(t)),
        new(Copy, "COPY,y,size,x (may overlap)", (e, t) => e.Memory.CopyEitherWay(t), Memory.NeedsDirection),
        new(Copy, "COPY,y,size,x", (e, t) => e.Memory.Copy(t)),
        new(Field, "FIELD,x,offset,M", (e, t) => e.Memory.AddressOf(t)),
        new(Element, "[],x,y*4,M", (e, t) => e.Memory.AddressOf(t), t => Machine.Description.CanIndex(t)),
        new(Element, "[],x,y*stride,M", (e, t) => e.Arithmetic.Element(t)),
        new(Opcode.Frame, "FRAME,,,M", (e, t) => e.Memory.AddressOf(t)),
        new(Outer, "OUTER,x,v,M", (e, t) => e.Memory.AddressOf(t)),
        new(StackBlock, "BLOCK,x,,M", (e, t) => e.FrameCode.StackBlock(t)),
        new(PrivateCopy, "PRIVATE,x,y,M", (e, t) => e.Calls.PrivateCopy(t)),

        new(CheckRange, "CHECK,x,low..high,", (e, t) => e.Checks.ConstantBounds(t), Checks.HasTwoConstantBounds),
        new(CheckRange, "CHECK,x,y..z,", (e, t) => e.Checks.Range(t)),
        new(CheckNil, "NOTNIL,x,,", "cmp x,0; je fail"),
        new(CheckDivisor, "NOTZERO,x,y, (real)", (e, t) => e.Checks.RealDivisor(t), IsReal),
        new(CheckDivisor, "NOTZERO,x,y,", "cmp y,0; je fail"),
        new(Fail, "FAIL,kind,x y,", (e, t) => e.Checks.Fail(t)),

        new(Call, "CALL,P,x y,M", (e, t) => e.Calls.Call(t)),
        new(CallIndirect, "CALL,z,x y,M (procedure value)", (e, t) => e.Calls.Call(t)),
        new(Return, "RETURN,x,,", (e, t) => e.FrameCode.Return(t)),
        new(Mark, "MARK,x,n,", (e, t) => e.Jumps.Mark(t)),
        new(Jump, "JMP,n,,", (e, t) => e.Jumps.Jump(t)),
        new(JumpIfFalse, "JF,(<,x,y),n,", (e, t) => e.Jumps.Branch(t), t => t.First is Tetrad { IsCovered: true })
            { IsForO2 = true },
        new(JumpIfFalse, "JF,x,n,", (e, t) => e.Jumps.Branch(t)),
        new(Case, "CASE,x,labels,", (e, t) => e.Jumps.Case(t)),
        new(Unreachable, "STOP,,,", "ud2"),
    ];

    /// <summary>The rows of one opcode stand together; this is the first of them.</summary>
    private static readonly byte[] FirstRows = FindFirstRows();

    public static IReadOnlyList<Production> Rows => Table;

    public static Production For(Tetrad tetrad, Operands operands)
    {
        for (int row = FirstRows[(int)tetrad.Opcode]; Table[row].Opcode == tetrad.Opcode; row++)
        {
            if (Table[row].Matches(tetrad, operands))
                return Table[row];
        }
        throw new InvalidOperationException($"no code production for {tetrad.Opcode}");
    }

    private static byte[] FindFirstRows()
    {
        var rows = new byte[byte.MaxValue + 1];
        for (var row = Table.Length - 1; row >= 0; row--)
            rows[(int)Table[row].Opcode] = (byte)row;
        return rows;
    }

    private static Production OnVectors(Opcode opcode) =>
        new(opcode, $"{opcode.Symbol},x,y,M (vectors)", (e, t) => e.Vectors.Operate(t), t => t.Type.IsVector)
        {
            IsForO2 = true,
        };

    private static Production[] SumsInRegisters(Opcode opcode, string inPlace, string byLea) =>
    [
        new(opcode, inPlace, (e, t) => e.Checks.SumInPlace(t)) { WhenPlaced = Checks.FitsInPlace, IsForO2 = true },
        new(opcode, byLea, (e, t) => e.Arithmetic.SumByLea(t)) { WhenPlaced = Arithmetic.SuitsLea, IsForO2 = true },
    ];

    private static Production[] Division(Opcode opcode) =>
    [
        new(opcode, $"{opcode.Symbol},x,y,M (not negative)", (e, t) => e.Divisions.OfNaturals(t),
            t => IsUnsigned(t) || t.IsNatural),
        new(opcode, $"{opcode.Symbol},x,n,M", (e, t) => e.Divisions.ByPositive(t),
            t => t.Second is Constant { Value: > 0 }),
        new(opcode, $"{opcode.Symbol},x,y,M", (e, t) => e.Divisions.OfAny(t)),
    ];

    private static Production[] Order(Opcode relation, string signed, string unsigned) =>
    [
        new(relation, $"{relation.Symbol},x,y,M (real)", Evaluate, IsReal),
        new(relation, $"{relation.Symbol},x,y,M (unsigned)", $"cmp x,y; {unsigned} al; movzx r,al; mov M,r",
            IsUnsigned),
        new(relation, $"{relation.Symbol},x,y,M", $"cmp x,y; {signed} al; movzx r,al; mov M,r"),
    ];

    private static Production Update(Opcode change, string template) =>
        new(Store, $"STORE,({change.Symbol},(LOAD,a),x),,a", template, t => Covers(t.Second, change))
        {
            IsForO2 = true,
        };

    private static void Evaluate(Emitter emitter, Tetrad comparison) => emitter.Comparisons.Evaluate(comparison);

    private static bool IsReal(Tetrad tetrad) => tetrad.First.Type == Scalar.Real;

    private static bool IsUnsigned(Tetrad tetrad) => !tetrad.First.Type.IsSigned;

    private static bool CoversProduct(Tetrad sum) => Covers(sum.Second, Multiply);

    private static bool Covers(Operand operand, Opcode opcode) =>
        operand is Tetrad { IsCovered: true } part && part.Opcode == opcode;
}
