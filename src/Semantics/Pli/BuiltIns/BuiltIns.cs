using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>The table of built-in functions. They need no declaration, and any declaration hides them.</summary>
internal static class BuiltIns
{
    private const int Many = 64;

    private static readonly Dictionary<string, (int Least, int Most, Func<BuiltInCall, Value> Rule)> Table = Index(
    [
        ("ABS", 1, 1, call => Arithmetic.Unary(Operator.Absolute, call.Any(0), call.Here)),
        ("SIGN", 1, 1, NumberBuiltIns.Sign),
        ("MIN", 2, Many, call => NumberBuiltIns.Extreme(Operator.Less, call)),
        ("MAX", 2, Many, call => NumberBuiltIns.Extreme(Operator.Greater, call)),
        ("MOD", 2, 2, call => Arithmetic.Remainder(Operator.Mod, call.Number(0), call.Number(1), call.Here)),
        ("REM", 2, 2, call => Arithmetic.Remainder(Operator.Remainder, call.Number(0), call.Number(1), call.Here)),
        ("FLOOR", 1, 1, call => NumberBuiltIns.Whole(direction: -1, call)),
        ("TRUNC", 1, 1, call => NumberBuiltIns.Whole(direction: 0, call)),
        ("CEIL", 1, 1, call => NumberBuiltIns.Whole(direction: 1, call)),
        ("ROUND", 2, 2, NumberBuiltIns.Round),
        ("ADD", 3, 4, call => PrecisionBuiltIns.Operate(Operator.Add, call)),
        ("SUBTRACT", 3, 4, call => PrecisionBuiltIns.Operate(Operator.Subtract, call)),
        ("MULTIPLY", 3, 4, call => PrecisionBuiltIns.Operate(Operator.Multiply, call)),
        ("DIVIDE", 3, 4, call => PrecisionBuiltIns.Operate(Operator.Divide, call)),
        ("FIXED", 1, 3, PrecisionBuiltIns.To(isFloat: false)),
        ("FLOAT", 1, 2, PrecisionBuiltIns.To(isFloat: true)),
        ("BINARY BIN", 1, 3, PrecisionBuiltIns.To(isBinary: true)),
        ("DECIMAL DEC", 1, 3, PrecisionBuiltIns.To(isBinary: false)),
        ("FIXEDBIN", 1, 3, PrecisionBuiltIns.To(isFloat: false, isBinary: true)),
        ("FIXEDDEC", 1, 3, PrecisionBuiltIns.To(isFloat: false, isBinary: false)),
        ("FLOATBIN", 1, 2, PrecisionBuiltIns.To(isFloat: true, isBinary: true)),
        ("FLOATDEC", 1, 2, PrecisionBuiltIns.To(isFloat: true, isBinary: false)),
        ("PRECISION PREC", 2, 3, PrecisionBuiltIns.To()),
        ("COMPLEX CPLX", 2, 2, call => ComplexArithmetic.Join(call.Number(0), call.Number(1), [], call.Here)),
        ("REAL", 1, 1, call => ComplexArithmetic.Part(call.Any(0), isImaginary: false, call.Here)),
        ("IMAG", 1, 1, call => ComplexArithmetic.Part(call.Any(0), isImaginary: true, call.Here)),
        ("CONJG", 1, 1, NumberBuiltIns.Conjugate),
        ("SQRT", 1, 1, call => MathBuiltIns.RealOrComplex(call, MathBuiltIns.SquareRoot)),
        ("EXP LOG SIN COS", 1, 1, call => MathBuiltIns.RealOrComplex(call, MathBuiltIns.OfLibrary)),
        ("LOG2 LOG10 TAN SIND COSD TAND ASIN ACOS SINH COSH TANH GAMMA", 1, 1, MathBuiltIns.Elementary),
        ("ATAN ATAND", 1, 2, MathBuiltIns.Angle),
        ("HUGE", 1, 1, call => MathBuiltIns.Limit(double.MaxValue, call)),
        ("TINY", 1, 1, call => MathBuiltIns.Limit(Math.ScaleB(1, -1022), call)),
        ("EPSILON", 1, 1, call => MathBuiltIns.Limit(Math.ScaleB(1, -52), call)),
        ("RANDOM", 0, 1, MathBuiltIns.Random),
        ("IAND", 2, Many, call => NumberBuiltIns.Bitwise(Operator.BitAnd, call)),
        ("IOR", 2, Many, call => NumberBuiltIns.Bitwise(Operator.BitOr, call)),
        ("IEOR", 2, 2, call => NumberBuiltIns.Bitwise(Operator.BitXor, call)),
        ("INOT", 1, 1, call => NumberBuiltIns.Bitwise(Operator.BitNot, call)),
        ("ISLL RAISE2", 2, 2, call => NumberBuiltIns.Shift(Operator.ShiftLeft, keepsSign: false, call)),
        ("ISRL", 2, 2, call => NumberBuiltIns.Shift(Operator.ShiftRight, keepsSign: false, call)),
        ("LOWER2", 2, 2, call => NumberBuiltIns.Shift(Operator.ShiftRight, keepsSign: true, call)),

        ("LENGTH", 1, 1, StringBuiltIns.Length),
        ("MAXLENGTH", 1, 1, StringBuiltIns.MaxLength),
        ("SUBSTR", 2, 3, StringBuiltIns.Substring),
        ("INDEX", 2, 3, call => StringBuiltIns.Find(Sought.String, isBackward: false, call)),
        ("SEARCH", 2, 3, call => StringBuiltIns.Find(Sought.Member, isBackward: false, call)),
        ("VERIFY", 2, 3, call => StringBuiltIns.Find(Sought.Stranger, isBackward: false, call)),
        ("INDEXR", 2, 3, call => StringBuiltIns.Find(Sought.String, isBackward: true, call)),
        ("SEARCHR", 2, 3, call => StringBuiltIns.Find(Sought.Member, isBackward: true, call)),
        ("VERIFYR", 2, 3, call => StringBuiltIns.Find(Sought.Stranger, isBackward: true, call)),
        ("TALLY", 2, 2, call => StringBuiltIns.Find(Sought.Count, isBackward: false, call)),
        ("TRIM", 1, 3, StringBuiltIns.Trim),
        ("TRANSLATE", 2, 3, StringBuiltIns.Translate),
        ("COPY", 2, 2, call => Strings.Repeat(call.Text(0), call.Word(1), call.Here)),
        ("REPEAT", 2, 2, StringBuiltIns.Repeat),
        ("HIGH", 1, 1, call => StringBuiltIns.Copies(byte.MaxValue, call)),
        ("LOW", 1, 1, call => StringBuiltIns.Copies(byte.MinValue, call)),
        ("LEFT", 2, 3, call => StringBuiltIns.Align(Side.Left, call)),
        ("RIGHT", 2, 3, call => StringBuiltIns.Align(Side.Right, call)),
        ("CENTER CENTRE CENTERLEFT CENTRELEFT", 2, 3, call => StringBuiltIns.Align(Side.CentreLeft, call)),
        ("CENTERRIGHT CENTRERIGHT", 2, 3, call => StringBuiltIns.Align(Side.CentreRight, call)),
        ("CHARACTER CHAR", 1, 2, call => StringBuiltIns.Convert(isBit: false, call)),
        ("BIT", 1, 2, call => StringBuiltIns.Convert(isBit: true, call)),
        ("EDIT", 2, 2, StringBuiltIns.Edit),
        ("VALID", 1, 1, StringBuiltIns.Valid),
        ("BOOL", 3, 3, StringBuiltIns.Bool),
        ("REVERSE", 1, 1, StringBuiltIns.Reverse),
        ("UPPERCASE", 1, 1, call => StringBuiltIns.ChangeCase(toUpper: true, call)),
        ("LOWERCASE", 1, 1, call => StringBuiltIns.ChangeCase(toUpper: false, call)),
        ("RANK", 1, 1, StringBuiltIns.Rank),
        ("BYTE CHARVAL", 1, 1, StringBuiltIns.Byte),
        ("COLLATE", 0, 0, call => StringBuiltIns.Collate(call.Here)),

        ("LBOUND", 1, 2, call => ArrayBuiltIns.Bound(axis => axis.Low, call)),
        ("HBOUND", 1, 2, call => ArrayBuiltIns.Bound(axis => axis.High, call)),
        ("DIM DIMENSION", 1, 2, call => ArrayBuiltIns.Bound(axis => ArrayBuiltIns.Extent(axis, call.Here), call)),
        ("SUM", 1, 1, call => ArrayBuiltIns.Reduce(Operator.Add, call)),
        ("PROD", 1, 1, call => ArrayBuiltIns.Reduce(Operator.Multiply, call)),
        ("ANY", 1, 1, call => ArrayBuiltIns.Reduce(Operator.BitOr, call)),
        ("ALL", 1, 1, call => ArrayBuiltIns.Reduce(Operator.BitAnd, call)),
        ("STRING", 1, 1, ArrayBuiltIns.Concatenate),

        ("UNSPEC", 1, 1, call => StorageBuiltIns.Bits(call.Any(0), call.Here)),
        ("HEX", 1, 1, call => StorageBuiltIns.Hexadecimal(call.Any(0), call.Here)),
        ("HEXIMAGE", 2, 2, StorageBuiltIns.Image),
        ("SIZE STORAGE STG", 1, 1, StorageBuiltIns.Size),
        ("CURRENTSIZE CURRENTSTORAGE CSTG", 1, 1, StorageBuiltIns.CurrentSize),
        ("ALLOCATION ALLOCN", 1, 1, StorageBuiltIns.Allocation),
        ("ADDR", 1, 1, PointerBuiltIns.Address),
        ("ADDRDATA", 1, 1, PointerBuiltIns.AddressOfData),
        ("ALLOCATE ALLOC", 1, 1, PointerBuiltIns.Allocate),
        ("NULL SYSNULL", 0, 0, call => Pointers.Null(call.Here)),
        ("POINTERADD PTRADD", 2, 2, call => Pointers.Move(Operator.Add, call.Any(0), call.Any(1), call.Here)),
        ("POINTERSUBTRACT PTRSUBTRACT", 2, 2,
            call => Pointers.Move(Operator.Subtract, call.Any(0), call.Any(1), call.Here)),
        ("POINTERDIFF PTRDIFF", 2, 2, call => Pointers.Distance(call.Any(0), call.Any(1), call.Here)),
        ("POINTERVALUE PTRVALUE", 1, 1, PointerBuiltIns.PointerValue),
        ("BINARYVALUE BINVALUE", 1, 1, PointerBuiltIns.BinaryValue),
        ("NEW", 1, 1, TypeBuiltIns.New),
        ("BIND", 2, 2, TypeBuiltIns.Bind),
        ("HANDLE", 1, 1, TypeBuiltIns.Handle),
        ("FIRST", 1, 1, call => TypeBuiltIns.End(0, call)),
        ("LAST", 1, 1, call => TypeBuiltIns.End(^1, call)),
        ("ORDINALSUCC", 1, 1,
            call => TypeBuiltIns.OfOrdinal(call, value => OrdinalRules.Neighbour(value, 1, call.Here))),
        ("ORDINALPRED", 1, 1,
            call => TypeBuiltIns.OfOrdinal(call, value => OrdinalRules.Neighbour(value, -1, call.Here))),
        ("ORDINALNAME", 1, 1, call => TypeBuiltIns.OfOrdinal(call, value => OrdinalRules.NameOf(value, call.Here))),

        ("DAYS", 0, 2, DateBuiltIns.Days),
        ("DAYSTODATE", 1, 2, DateBuiltIns.DaysToDate),
        ("WEEKDAY", 0, 1, DateBuiltIns.Weekday),
        ("DATETIME", 0, 1, DateBuiltIns.DateAndTime),
        ("DATE", 0, 0, DateBuiltIns.Date),
        ("TIME", 0, 0, DateBuiltIns.Time),
        ("SECS", 0, 0, DateBuiltIns.Seconds),

        ("ENDFILE", 1, 1, FileBuiltIns.HasEnded),
        ("FILEOPEN", 1, 1, FileBuiltIns.IsOpen),
        ("LINENO", 1, 1, FileBuiltIns.Line),
        ("PAGENO", 1, 1, FileBuiltIns.Page),
        ("ONCODE", 0, 0, ConditionBuiltIns.Code),
        ("ONSOURCE", 0, 0, call => ConditionBuiltIns.Text(ConditionBuiltIns.Source(call.Here), call.Here)),
        ("ONCHAR", 0, 0, call => ConditionBuiltIns.Text(ConditionBuiltIns.Character(call.Here), call.Here)),
        ("ONFILE", 0, 0, ConditionBuiltIns.File),
        ("ONKEY DATAFIELD", 0, 0, ConditionBuiltIns.Detail),
        ("PLIRETV", 0, 0, call => new Value(FixedType.Word, MainRules.ReturnCode(call.Here))),
    ]);

    /// <summary>Without brackets, the others are ordinary variables unless they are declared BUILTIN.</summary>
    private static readonly HashSet<string> Bare =
        ["RANDOM", "COLLATE", "NULL", "SYSNULL", "ONCODE", "ONSOURCE", "ONCHAR", "ONFILE", "ONKEY", "DATAFIELD"];

    /// <summary>IBM's other built-ins, which are refused by name.</summary>
    private static readonly HashSet<string> Others =
    [
        "ASINH", "ACOSH", "ATANH", "BITLOCATION", "CAST", "COMPARE", "COUNT", "DAYSTOSECS", "EMPTY", "ERF", "ERFC",
        "EXPONENT", "GETENV", "GRAPHIC", "ISIGNED", "IUNSIGNED", "LOGGAMMA", "MAXEXP", "MAXVAL", "MINEXP", "MINVAL",
        "OFFSET", "OMITTED", "ONLOC", "PLACES", "POINTER", "POLY", "PRED", "PRESENT", "PROCNAME", "PTR", "RADIX",
        "REPATTERN", "REPLACE", "SCALE", "SECSTODATE", "SECSTODAYS", "SIGNED", "SOURCELINE", "SUCC", "SYSTEM",
        "UNSIGNED", "VALIDDATE", "WIDECHAR",
    ];

    public static ICollection<string> Names => Table.Keys;

    /// <summary>For a name that has no declaration.</summary>
    public static bool IsMeant(PartSyntax part) => part.Arguments.IsPresent
        ? Table.ContainsKey(part.Name.Word) || Others.Contains(part.Name.Word)
        : Bare.Contains(part.Name.Word);

    public static Func<BuiltInCall, Value>? RuleOf(PartSyntax part) => Table.GetValueOrDefault(part.Name.Word).Rule;

    // Primary = name [Arguments] .
    //   type and value follow from the function and its arguments
    public static Value Call(PartSyntax part, Context here)
    {
        var (name, count) = (part.Name.Word, part.Arguments.Count);
        if (!Table.TryGetValue(name, out var function))
            return here.Report.UnsupportedBuiltIn(part.Name);
        if (count < function.Least || count > function.Most)
            return here.Report.WrongCount(
                here.Span, part.Name.Text, Counted.Argument, (function.Least, function.Most), count);
        var errors = here.Report.Errors;
        var call = new BuiltInCall(name, part.Arguments, here);
        var value = function.Rule(call);
        return here.Report.Errors > errors ? Value.Error : value.Inheriting(call.MayExceedPrecision);
    }

    private static Dictionary<string, (int, int, Func<BuiltInCall, Value>)> Index(
        (string Names, int Least, int Most, Func<BuiltInCall, Value> Rule)[] rows) =>
        rows.SelectMany(row => row.Names.Split(' '), (row, name) => (name, row))
            .ToDictionary(pair => pair.name, pair => (pair.row.Least, pair.row.Most, pair.row.Rule));
}
