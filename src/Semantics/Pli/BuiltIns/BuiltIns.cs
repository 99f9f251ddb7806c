using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>One use of a built-in function. Its rule evaluates each argument once, from left to right.</summary>
internal sealed record BuiltInCall(string Name, SyntaxList<SyntaxNode> Arguments, Context Here)
{
    public int Count => Arguments.Count;

    /// <summary>Whether one of the operands that have been evaluated may.</summary>
    public bool MayExceedPrecision { get; private set; }

    public Value Any(int i) => i + 1 < Count
        ? Strings.Before(Operand(Arguments[i]), Arguments[i + 1], Arguments[^1], Here)
        : Operand(Arguments[i]);

    /// <summary>An argument, or a part of one.</summary>
    public Value Operand(SyntaxNode node)
    {
        var value = ExpressionRules.Evaluate(node, Here);
        MayExceedPrecision |= value.MayExceedPrecision;
        return value;
    }

    /// <summary>Anything but a COMPLEX number.</summary>
    public Value Real(int i) => Any(i) switch
    {
        { Type: ComplexType } => Here.Report.BadArgument(Arguments[i].Span, $"{Name} takes no COMPLEX number here"),
        var value => value,
    };

    public Value Number(int i) => Conversions.ToArithmetic(Real(i), Here);

    public BoundExpression Word(int i) => Conversions.ToWord(Any(i), Here);

    public Value Characters(int i) => Conversions.ToCharacters(Any(i), Here);

    /// <summary>Bits stay bits.</summary>
    public Value Text(int i) => Conversions.ToAnyString(Any(i), Here);
}

/// <summary>The table of built-in functions. They need no declaration, and any declaration hides them.</summary>
internal static class BuiltIns
{
    private const int Many = 64;

    private static readonly Dictionary<string, (int Least, int Most, Func<BuiltInCall, Value> Rule)> Table = Index(
    [
        ("ABS", 1, 1, call => Arithmetic.Unary(Operator.Absolute, call.Any(0), call.Here)),
        ("SIGN", 1, 1, NumberBuiltIns.Sign),
        ("MIN MAX", 2, Many, NumberBuiltIns.Extreme),
        ("MOD", 2, 2, call => Arithmetic.Remainder(Operator.Mod, call.Number(0), call.Number(1), call.Here)),
        ("REM", 2, 2, call => Arithmetic.Remainder(Operator.Remainder, call.Number(0), call.Number(1), call.Here)),
        ("FLOOR CEIL TRUNC", 1, 1, NumberBuiltIns.Whole),
        ("ROUND", 2, 2, NumberBuiltIns.Round),
        ("DIVIDE MULTIPLY ADD SUBTRACT", 3, 4, PrecisionBuiltIns.Operate),
        ("FIXED BINARY BIN DECIMAL DEC FIXEDBIN FIXEDDEC", 1, 3, PrecisionBuiltIns.Convert),
        ("PRECISION PREC", 2, 3, PrecisionBuiltIns.Convert),
        ("FLOAT FLOATBIN FLOATDEC", 1, 2, PrecisionBuiltIns.Convert),
        ("COMPLEX CPLX", 2, 2, call => ComplexArithmetic.Join(call.Number(0), call.Number(1), [], call.Here)),
        ("REAL IMAG", 1, 1, call => ComplexArithmetic.Part(call.Any(0), call.Name == "IMAG", call.Here)),
        ("CONJG", 1, 1, NumberBuiltIns.Conjugate),
        ("SQRT EXP LOG SIN COS", 1, 1, NumberBuiltIns.RealOrComplex),
        ("LOG2 LOG10 TAN SIND COSD TAND ASIN ACOS SINH COSH TANH GAMMA", 1, 1, NumberBuiltIns.Elementary),
        ("ATAN ATAND", 1, 2, NumberBuiltIns.Elementary),
        ("HUGE TINY EPSILON", 1, 1, NumberBuiltIns.Limit),
        ("RANDOM", 0, 1, NumberBuiltIns.Random),
        ("IAND IOR", 2, Many, NumberBuiltIns.Bitwise),
        ("IEOR", 2, 2, NumberBuiltIns.Bitwise),
        ("INOT", 1, 1, NumberBuiltIns.Bitwise),
        ("ISLL ISRL RAISE2 LOWER2", 2, 2, NumberBuiltIns.Shift),
        ("UNSPEC", 1, 1, call => StorageBuiltIns.Bits(call.Any(0), call.Here)),
        ("HEX", 1, 1, StorageBuiltIns.Hexadecimal),
        ("LENGTH", 1, 1, StringBuiltIns.Length),
        ("MAXLENGTH", 1, 1, StringBuiltIns.MaxLength),
        ("SUBSTR", 2, 3, StringBuiltIns.Substring),
        ("INDEX VERIFY SEARCH", 2, 3, StringBuiltIns.Find),
        ("INDEXR VERIFYR SEARCHR", 2, 3, StringBuiltIns.Find),
        ("TALLY", 2, 2, StringBuiltIns.Find),
        ("TRIM", 1, 3, StringBuiltIns.Trim),
        ("TRANSLATE", 2, 3, StringBuiltIns.Translate),
        ("COPY", 2, 2, call => Strings.Repeat(call.Text(0), call.Word(1), call.Here)),
        ("REPEAT", 2, 2, StringBuiltIns.Repeat),
        ("HIGH LOW", 1, 1, StringBuiltIns.Extremes),
        ("LEFT RIGHT CENTER CENTRE CENTERLEFT CENTRELEFT CENTERRIGHT CENTRERIGHT", 2, 3, StringBuiltIns.Align),
        ("CHARACTER CHAR BIT", 1, 2, StringBuiltIns.Convert),
        ("EDIT", 2, 2, StringBuiltIns.Edit),
        ("BOOL", 3, 3, StringBuiltIns.Bool),
        ("REVERSE", 1, 1, StringBuiltIns.Reverse),
        ("UPPERCASE LOWERCASE", 1, 1, StringBuiltIns.ChangeCase),
        ("RANK", 1, 1, StringBuiltIns.Rank),
        ("BYTE CHARVAL", 1, 1, StringBuiltIns.Byte),
        ("COLLATE", 0, 0, call => StringBuiltIns.Collate(call.Here)),
        ("LBOUND HBOUND DIM DIMENSION", 1, 2, ArrayBuiltIns.Bound),
        ("SUM PROD ANY ALL", 1, 1, ArrayBuiltIns.Reduce),
        ("STRING", 1, 1, ArrayBuiltIns.Concatenate),
        ("ALLOCATION ALLOCN", 1, 1, ArrayBuiltIns.Allocation),
        ("DAYS", 0, 2, call => call.Count == 0 ? DateBuiltIns.Today(call.Here) : DateBuiltIns.Convert(call)),
        ("DAYSTODATE", 1, 2, DateBuiltIns.Convert),
        ("WEEKDAY", 0, 1, DateBuiltIns.Weekday),
        ("DATETIME", 0, 1, DateBuiltIns.Now),
        ("DATE TIME", 0, 0, DateBuiltIns.Now),
        ("SECS", 0, 0, DateBuiltIns.Seconds),
        ("ENDFILE", 1, 1, GetRules.HasEnded),
    ]);

    /// <summary>IBM's other built-ins, which are refused by name.</summary>
    private static readonly HashSet<string> Others =
    [
        "ADDR", "ADDRDATA", "ALLOCATE", "ASINH", "ACOSH", "ATANH", "BINARYVALUE", "BITLOCATION", "COMPARE", "COUNT",
        "CSTG", "CURRENTSIZE", "DATAFIELD", "DAYSTOSECS", "EMPTY", "ERF", "ERFC", "EXPONENT", "FILEOPEN", "GETENV",
        "GRAPHIC", "HEXIMAGE", "ISIGNED", "IUNSIGNED", "LINENO", "LOGGAMMA", "MAXEXP", "MAXVAL", "MINEXP", "MINVAL",
        "NULL", "OFFSET", "OMITTED", "ONCHAR", "ONCODE", "ONFILE", "ONKEY", "ONLOC", "ONSOURCE", "PAGENO", "PLACES",
        "POINTER", "POINTERADD", "POLY", "PRED", "PRESENT", "PROCNAME", "PTR", "PTRADD", "RADIX", "REPATTERN",
        "REPLACE", "SCALE", "SECSTODATE", "SECSTODAYS", "SIGNED", "SIZE", "SOURCELINE", "STG", "STORAGE", "SUCC",
        "SYSNULL", "SYSTEM", "UNSIGNED", "VALID", "VALIDDATE", "WIDECHAR",
    ];

    public static IEnumerable<string> Names => Table.Keys;

    /// <summary>For a name that has no declaration. Without brackets most are ordinary variables.</summary>
    public static bool IsMeant(PartSyntax part) => part.Arguments.IsPresent
        ? Table.ContainsKey(part.Name.Word) || Others.Contains(part.Name.Word)
        : part.Name.Word is "RANDOM" or "COLLATE";

    public static Value Call(PartSyntax part, Context here)
    {
        var (name, count) = (part.Name.Word, part.Arguments.Count);
        if (!Table.TryGetValue(name, out var function))
            return here.Report.NotSupported(part.Name.Span, $"the built-in function {name}");
        if (count < function.Least || count > function.Most)
        {
            var wanted = function.Least == function.Most
                ? Messages.Count(function.Most, "argument")
                : $"{function.Least} to {function.Most} arguments";
            return here.Report.WrongCount(here.Span, part.Name.Text, wanted, count);
        }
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
