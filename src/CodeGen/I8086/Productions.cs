using MiniCompiler.IR;
using MiniCompiler.Semantics;
using static MiniCompiler.IR.Opcode;

namespace MiniCompiler.CodeGen.I8086;

/// <summary>The kinds of value that need different code. Values of one byte are worked on as words.</summary>
[Flags]
internal enum Shape
{
    Integer = 1, Cardinal = 2, LongInteger = 4, LongCardinal = 8, Real = 16,
    Word = Integer | Cardinal, Long = LongInteger | LongCardinal, Whole = Word | Long, Any = Whole | Real,
}

/// <param name="Shape">That of the first operand; for LOAD and STORE, that of the value.</param>
/// <param name="Template">The instructions; only a sketch of them if the row has an <see cref="Emit"/>.</param>
internal sealed record Production(
    Opcode Opcode, Shape Shape, string Pattern, string Template, Func<Tetrad, bool>? When = null)
{
    public Action<Emitter, Tetrad>? Emit { get; init; }

    /// <summary>It covers several tetrads, so only -O2 comes to use it.</summary>
    public bool IsLarger { get; init; }
}

/// <summary>
/// The code productions of the 8086. The first row that matches a tetrad gives its code: the template, with
/// <code>
///   x y z    the operands                      M   the result
///   x.hi     the upper word of a LONGINT       v   the variable assigned to, or the place at the address x
///   n        the offset or size of the tetrad  fail   the code that reports the tetrad's run-time error
///   check    JO or JB to fail if the tetrad is checked; a result of one byte is tested or cut instead
/// </code>
/// An operand that its instruction cannot take, as in MUL 10, goes through CX. The routines that are called are in
/// Support/Arithmetic.asm.
/// </summary>
internal static class Productions
{
    private const string LoadLong = "mov ax,x; mov dx,x.hi";
    private const string LoadLongs = $"{LoadLong}; mov bx,y; mov cx,y.hi";
    private const string StoreLong = "mov M,ax; mov M.hi,dx";
    private const string StoreRemainder = "mov M,bx; mov M.hi,cx";
    private const string LowerStack =
        "mov ax,sp; sub ax,cx; jb fail; and al,-2; cmp ax,[stack.limit]; jb fail; mov sp,ax";

    private static readonly Production[] Table =
    [
        new(Add, Shape.Word, "+,x,y,M", "mov ax,x; add ax,y; check; mov M,ax"),
        new(Add, Shape.Long, "+,x,y,M", $"{LoadLong}; add ax,y; adc dx,y.hi; check; {StoreLong}"),
        new(Add, Shape.Real, "+,x,y,M", "fld x; fadd y; fstp M"),
        new(Subtract, Shape.Word, "-,x,y,M", "mov ax,x; sub ax,y; check; mov M,ax"),
        new(Subtract, Shape.Long, "-,x,y,M", $"{LoadLong}; sub ax,y; sbb dx,y.hi; check; {StoreLong}"),
        new(Subtract, Shape.Real, "-,x,y,M", "fld x; fsub y; fstp M"),
        new(Multiply, Shape.Cardinal, "*,x,y,M", "mov ax,x; mul y; check; mov M,ax"),
        new(Multiply, Shape.Integer, "*,x,y,M", "mov ax,x; imul y; check; mov M,ax"),
        new(Multiply, Shape.LongCardinal, "*,x,y,M", $"{LoadLongs}; call longcard.multiply; check; {StoreLong}"),
        new(Multiply, Shape.LongInteger, "*,x,y,M", $"{LoadLongs}; call longint.multiply; check; {StoreLong}"),
        new(Multiply, Shape.Real, "*,x,y,M", "fld x; fmul y; fstp M"),
        .. Division(Divide, Remainder, "divide"),
        .. Division(Div, Mod, "div"),
        new(Divide, Shape.Real, "/,x,y,M", "fld x; fdiv y; fstp M"),
        new(Negate, Shape.Word, "-,x,,M", "mov ax,x; neg ax; check; mov M,ax"),
        new(Negate, Shape.Long, "-,x,,M", $"xor ax,ax; cwd; sub ax,x; sbb dx,x.hi; check; {StoreLong}"),
        new(Negate, Shape.Real, "-,x,,M", "fld x; fchs; fstp M"),
        new(Absolute, Shape.Integer, "ABS,x,,M", "mov ax,x; cwd; xor ax,dx; sub ax,dx; check; mov M,ax"),
        new(Absolute, Shape.LongInteger, "ABS,x,,M", $"{LoadLong}; call longint.abs; check; {StoreLong}"),
        new(Absolute, Shape.Cardinal, "ABS,x,,M", "mov ax,x; mov M,ax"),
        new(Absolute, Shape.LongCardinal, "ABS,x,,M", $"{LoadLong}; {StoreLong}"),
        new(Absolute, Shape.Real, "ABS,x,,M", "fld x; fabs; fstp M"),
        new(SquareRoot, Shape.Real, "SQRT,x,,M", "fld x; fsqrt; fstp M"),

        new(And, Shape.Word, "AND,x,y,M", "mov ax,x; and ax,y; mov M,ax"),
        new(Or, Shape.Word, "OR,x,y,M", "mov ax,x; or ax,y; mov M,ax"),
        new(Not, Shape.Word, "NOT,x,,M", "mov ax,x; xor al,1; mov M,ax"),
        .. Bitwise(BitAnd, "and"),
        .. Bitwise(BitOr, "or"),
        .. Bitwise(BitXor, "xor"),
        new(BitNot, Shape.Word, "BNOT,x,,M", "mov ax,x; not ax; check; mov M,ax"),
        new(BitNot, Shape.Long, "BNOT,x,,M", $"{LoadLong}; not ax; not dx; {StoreLong}"),
        new(ShiftRight, Shape.Integer, "SHR,x,y,M (one byte)",
            "mov ax,x; mov ah,0; mov cx,y; and cl,31; shr ax,cl; cbw; mov M,ax", GivesShortInteger),
        .. Shift(ShiftLeft, "shl"),
        .. Shift(ShiftRight, "shr"),
        .. Shift(ShiftRightSigned, "sar"),
        .. new[] { Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual }.Select(Comparison),

        new(Opcode.Convert, Shape.Word, "TO,x,word,M", "mov ax,x; check; mov M,ax", GivesWord),
        new(Opcode.Convert, Shape.Long, "TO,x,word,M", "mov ax,x; check; mov M,ax", GivesWord),
        new(Opcode.Convert, Shape.Integer, "TO,x,long,M", $"mov ax,x; cwd; {StoreLong}", GivesWhole),
        new(Opcode.Convert, Shape.Cardinal, "TO,x,long,M", $"mov ax,x; xor dx,dx; {StoreLong}", GivesWhole),
        new(Opcode.Convert, Shape.Long, "TO,x,long,M", $"{LoadLong}; {StoreLong}", GivesWhole),
        new(Opcode.Convert, Shape.Integer, "TO,x,real,M", "mov ax,x; cwd; call longint.float; fstp M"),
        new(Opcode.Convert, Shape.Cardinal, "TO,x,real,M", "mov ax,x; xor dx,dx; call longint.float; fstp M"),
        new(Opcode.Convert, Shape.LongInteger, "TO,x,real,M", $"{LoadLong}; call longint.float; fstp M"),
        new(Opcode.Convert, Shape.LongCardinal, "TO,x,real,M", $"{LoadLong}; call longcard.float; fstp M"),
        new(Opcode.Convert, Shape.Real, "TO,x,word,M", "fld x; call real.cut; check; mov M,ax", GivesWord),
        new(Opcode.Convert, Shape.Real, "TO,x,long,M", $"fld x; call real.cut; {StoreLong}", GivesWhole),
        new(Opcode.Convert, Shape.Real, "TO,x,real,M", "fld x; fstp M"),

        new(Assign, Shape.Word, ":=,x,,v", "mov ax,x; mov v,ax"),
        new(Assign, Shape.Long, ":=,x,,v", $"{LoadLong}; mov v,ax; mov v.hi,dx"),
        new(Assign, Shape.Real, ":=,x,,v", "fld x; fstp v"),
        new(Load, Shape.Word, "LOAD,x,,M", "mov ax,v; mov M,ax"),
        new(Load, Shape.Long, "LOAD,x,,M", $"mov ax,v; mov dx,v.hi; {StoreLong}"),
        new(Load, Shape.Real, "LOAD,x,,M", "fld v; fstp M"),
        new(Store, Shape.Word, "STORE,y,,x", "mov ax,y; mov v,ax"),
        new(Store, Shape.Long, "STORE,y,,x", "mov ax,y; mov dx,y.hi; mov v,ax; mov v.hi,dx"),
        new(Store, Shape.Real, "STORE,y,,x", "fld y; fstp v"),
        new(Copy, Shape.Any, "COPY,y,n,x (may overlap)", "mov di,x; mov si,y; mov cx,n; call bytes.move",
            Access.MayOverrunSource),
        new(Copy, Shape.Any, "COPY,y,n,x", "mov di,x; mov si,y; mov cx,n; rep movsb"),
        new(Field, Shape.Any, "FIELD,x,n,M", "mov ax,x; add ax,n; mov M,ax"),
        new(Element, Shape.Any, "[],x,y*1,M", "mov ax,y; add ax,x; add ax,n; mov M,ax", HasStride(1)),
        new(Element, Shape.Any, "[],x,y*2,M", "mov ax,y; shl ax,1; add ax,x; add ax,n; mov M,ax", HasStride(2)),
        new(Element, Shape.Any, "[],x,y*4,M",
            "mov ax,y; shl ax,1; shl ax,1; add ax,x; add ax,n; mov M,ax", HasStride(4)),
        new(Element, Shape.Any, "[],x,y*z,M", "mov ax,y; mul z; add ax,x; add ax,n; mov M,ax"),
        new(Opcode.Frame, Shape.Any, "FRAME,,,M", "lea ax,v; mov M,ax"),
        new(Outer, Shape.Any, "OUTER,x,n,M", "mov ax,x; add ax,n; mov M,ax"),
        new(StackBlock, Shape.Any, "BLOCK,x,,M", $"mov cx,x; {LowerStack}; mov M,ax"),
        new(PrivateCopy, Shape.Any, "PRIVATE,x,y,M",
            $"mov si,x; mov cx,y; {LowerStack}; mov M,ax; mov di,ax; rep movsb"),

        new(CheckRange, Shape.Word, "CHECK,x,0..z,", "mov ax,x; cmp ax,z; ja fail", StartsAtZero),
        new(CheckRange, Shape.Cardinal, "CHECK,x,y..z,", "mov ax,x; cmp ax,y; jb fail; cmp ax,z; ja fail"),
        new(CheckRange, Shape.Integer, "CHECK,x,y..z,", "mov ax,x; cmp ax,y; jl fail; cmp ax,z; jg fail"),
        new(CheckRange, Shape.LongCardinal, "CHECK,x,y..z,", CheckLong("jb")),
        new(CheckRange, Shape.LongInteger, "CHECK,x,y..z,", CheckLong("jl")),
        new(CheckNil, Shape.Any, "NOTNIL,x,,", "mov bx,x; test bx,bx; je fail"),
        new(CheckDivisor, Shape.Word, "NOTZERO,x,y,", "mov cx,y; test cx,cx; je fail"),
        new(CheckDivisor, Shape.Long, "NOTZERO,x,y,", "mov ax,y; or ax,y.hi; je fail"),
        new(CheckDivisor, Shape.Real, "NOTZERO,x,y,", "fldz; fcomp y; call real.flags; je fail"),
        new(Fail, Shape.Any, "FAIL,kind,x y,", "mov ax,x; mov bx,y; mov si,site; jmp fail.integers")
            { Emit = (emitter, tetrad) => emitter.Failures.Fail(tetrad.Trap!, tetrad.Operands) },

        new(Call, Shape.Any, "CALL,P,x y,M", "push x; push y; call P; mov M,ax")
            { Emit = (emitter, tetrad) => emitter.Calls.Call(tetrad) },
        new(CallIndirect, Shape.Any, "CALL,p,x y,M", "push x; push y; call p; mov M,ax")
            { Emit = (emitter, tetrad) => emitter.Calls.Call(tetrad) },
        new(Return, Shape.Any, "RETURN,x,,", "mov ax,x; mov sp,bp; pop bp; ret size")
            { Emit = (emitter, tetrad) => emitter.Calls.Return(tetrad) },
        new(Mark, Shape.Any, "MARK,x,m,", "mov bx,x; mov [bx],bp; mov [bx+2],sp; mov word [bx+4],m"),
        new(Jump, Shape.Any, "JMP,m,,", "jmp m") { Emit = (emitter, tetrad) => emitter.Jumps.Jump(tetrad) },
        new(JumpIfFalse, Shape.Any, "JF,(<,x,y),m,", "mov ax,x; cmp ax,y; jge m", CoversComparison)
            { Emit = (emitter, tetrad) => emitter.Jumps.Branch(tetrad), IsLarger = true },
        new(JumpIfFalse, Shape.Any, "JF,x,m,", "mov ax,x; test ax,ax; je m")
            { Emit = (emitter, tetrad) => emitter.Jumps.Branch(tetrad) },
        new(Case, Shape.Any, "CASE,x,labels,", "mov bx,x; sub bx,low; cmp bx,count; jae else; shl bx,1; jmp [table+bx]")
            { Emit = (emitter, tetrad) => emitter.Jumps.Case(tetrad) },
        new(Unreachable, Shape.Any, "STOP,,,", "int 0x20"),
    ];

    private static readonly ILookup<Opcode, Production> RowsByOpcode = Table.ToLookup(row => row.Opcode);

    public static Production For(Tetrad tetrad)
    {
        var shape = ShapeOf(tetrad);
        return RowsByOpcode[tetrad.Opcode]
            .FirstOrDefault(row => (row.Shape & shape) != 0 && row.When?.Invoke(tetrad) != false)
            ?? throw new InvalidOperationException($"no code production for {tetrad.Opcode} on {shape}");
    }

    public static IReadOnlyList<ProductionRecord> Describe() =>
        [.. Table.Select(row =>
            new ProductionRecord(TitleOf(row), row.Template, row.IsLarger) { IsByCode = row.Emit is not null })];

    public static string TitleOf(Production row) => row.Shape switch
    {
        Shape.Any or Shape.Word => row.Pattern,
        Shape.Long => $"{row.Pattern} (long)",
        Shape.LongInteger => $"{row.Pattern} (LONGINT)",
        Shape.LongCardinal => $"{row.Pattern} (LONGCARD)",
        _ => $"{row.Pattern} ({row.Shape.ToString().ToUpperInvariant()})",
    };

    private static Shape ShapeOf(Tetrad tetrad)
    {
        var type = tetrad.Opcode == Load ? tetrad.Type
            : tetrad.Opcode == Store ? tetrad.Second.Type
            : tetrad.Operands.IsEmpty ? Scalar.None
            : tetrad.Operands[0].Type;

        // Between numbers that are not negative, the simpler unsigned division will do.
        var signed = type.IsSigned && !(tetrad.Opcode.IsDivision && tetrad.IsNatural);
        return type == Scalar.Real ? Shape.Real
            : type.Size == 4 ? signed ? Shape.LongInteger : Shape.LongCardinal
            : signed ? Shape.Integer : Shape.Cardinal;
    }

    private static Production[] Division(Opcode quotient, Opcode remainder, string routine)
    {
        var (whole, rest) = ($"{quotient.Symbol},x,y,M", $"{remainder.Symbol},x,y,M");
        return
        [
            new(quotient, Shape.Cardinal, whole, "mov ax,x; xor dx,dx; div y; mov M,ax"),
            new(quotient, Shape.Integer, whole, $"mov ax,x; mov cx,y; call integer.{routine}; check; mov M,ax"),
            new(quotient, Shape.LongCardinal, whole, $"{LoadLongs}; call longcard.divide; {StoreLong}"),
            new(quotient, Shape.LongInteger, whole, $"{LoadLongs}; call longint.{routine}; check; {StoreLong}"),
            new(remainder, Shape.Cardinal, rest, "mov ax,x; xor dx,dx; div y; mov M,dx"),
            new(remainder, Shape.Integer, rest, $"mov ax,x; mov cx,y; call integer.{routine}; mov M,dx"),
            new(remainder, Shape.LongCardinal, rest, $"{LoadLongs}; call longcard.divide; {StoreRemainder}"),
            new(remainder, Shape.LongInteger, rest, $"{LoadLongs}; call longint.{routine}; {StoreRemainder}"),
        ];
    }

    private static Production[] Bitwise(Opcode opcode, string mnemonic) =>
    [
        new(opcode, Shape.Word, $"{opcode.Symbol},x,y,M", $"mov ax,x; {mnemonic} ax,y; mov M,ax"),
        new(opcode, Shape.Long, $"{opcode.Symbol},x,y,M",
            $"{LoadLong}; {mnemonic} ax,y; {mnemonic} dx,y.hi; {StoreLong}"),
    ];

    private static Production[] Shift(Opcode opcode, string mnemonic) =>
    [
        new(opcode, Shape.Word, $"{opcode.Symbol},x,1,M", $"mov ax,x; {mnemonic} ax,1; check; mov M,ax",
            shift => shift.Second is Constant { Value: 1 }),
        new(opcode, Shape.Word, $"{opcode.Symbol},x,y,M",
            $"mov ax,x; mov cx,y; and cl,31; {mnemonic} ax,cl; check; mov M,ax"),
        new(opcode, Shape.Long, $"{opcode.Symbol},x,y,M", $"{LoadLong}; mov cx,y; call long.{mnemonic}; {StoreLong}"),
    ];

    private static Production Comparison(Opcode relation) => new(
        relation, Shape.Any, $"{relation.Symbol},x,y,M",
        $"mov ax,x; cmp ax,y; mov ax,1; j{Conditions.Of(relation, signed: true)} done; dec ax; done: mov M,ax")
    {
        Emit = (emitter, tetrad) => emitter.Comparisons.Evaluate(tetrad),
    };

    private static string CheckLong(string jumpIfLess) =>
        $"{LoadLong}; cmp ax,y; sbb dx,y.hi; {jumpIfLess} fail; "
        + $"mov bx,z; mov dx,z.hi; cmp bx,ax; sbb dx,x.hi; {jumpIfLess} fail";

    private static bool CoversComparison(Tetrad branch) =>
        branch.First is Tetrad { IsCovered: true, Opcode.IsComparison: true };

    private static bool GivesShortInteger(Tetrad tetrad) => tetrad.Type == Scalar.Int8;

    private static bool GivesWord(Tetrad tetrad) => tetrad.Type.Size <= 2;

    private static bool GivesWhole(Tetrad tetrad) => tetrad.Type != Scalar.Real;

    private static Func<Tetrad, bool> HasStride(int stride) =>
        element => element.Third is Constant constant && constant.Value == stride;

    // Taken as unsigned, a negative x is above every bound that is not.
    private static bool StartsAtZero(Tetrad check) =>
        check.Second is Constant { Value: 0 }
        && (!check.First.Type.IsSigned || check.Third is Constant { Value: >= 0 });
}
