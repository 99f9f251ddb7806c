namespace MiniCompiler.Fuzz;

/// <summary>What a mutator knows of a notation. Lists of words are separated by blanks.</summary>
/// <param name="Families">A word may stand for another of its family, and the text will often stay valid.</param>
/// <param name="Operands">What a name or a number may be replaced by. Each @ is a name or number from nearby.</param>
/// <param name="Scraps">What may be put anywhere.</param>
internal sealed record Vocabulary(string[] Families, string[] Operands, string Scraps)
{
    private const string Edges = "0 1 2 3 7 8 15 16 31 32 33 63 64 127 128 255 256 1000 32767 32768 65535 65536 "
        + "2147483647 2147483648 4294967295 4294967296 9223372036854775807 9223372036854775808 18446744073709551615 "
        + "99999999999999999999";

    public static readonly Vocabulary Modula2 = new(
        [
            "+ - * / DIV MOD REM << >>", "= # <> < <= > >= IN", "AND OR &", "TRUE FALSE NIL", "EXIT RETURN RETRY HALT",
            "INTEGER CARDINAL LONGINT LONGCARD SHORTINT SHORTCARD", "INC DEC INCL EXCL", "NEW DISPOSE",
            "INTEGER CARDINAL CHAR BOOLEAN REAL LONGREAL BITSET PROC WORD BYTE ADDRESS", "EXCEPT FINALLY BEGIN",
            "ABS BNOT CAP CHR FLOAT HIGH INT LENGTH MAX MIN ODD ORD SIZE TRUNC ADR TSIZE", "VAL CAST SHIFT ROTATE",
            "SET PACKEDSET ARRAY", "VAR CONST TYPE", Edges, "0.0 0.5 1.0 1.0E18 1.0E308 1.0E-320",
        ],
        [
            "(@ + @)", "(@ - @)", "(@ * @)", "(@ DIV @)", "(@ MOD @)", "(@ / @)", "(-@)", "(NOT @)", "(@ < @)",
            "(@ IN @)", "ORD(@)", "ABS(@)", "CHR(@)", "HIGH(@)", "SIZE(@)", "MAX(@)", "MIN(@)", "VAL(@, @)", "@(@)",
            "@()", "@[@]", "@^", "@.@", "{@}", "@{@..@}", "@{@, @}", "@{@ BY @}", "[@..@]", "ARRAY @ OF @", "SET OF @",
            "ARRAY [0..@] OF @", "ARRAY OF @", "POINTER TO @", "RECORD END", "PROCEDURE (@): @", "\"\"", "'a'", "0C",
            "MIN(INTEGER)", "MAX(LONGCARD)", "MIN(LONGINT)", "VAL(LONGINT, @)", "VAL(SHORTCARD, @)", "TRUNC(@)",
        ],
        "\" ' (* *) <* *> { } ( ) [ ] ; , . .. : := | ^ % \\ END BEGIN IF THEN ELSE OF DO FORWARD MODULE 0FFH 1E");

    public static readonly Vocabulary Pli = new(
        [
            "+ - * / ** ||", "= ^= < <= > >= ^< & |", "FIXED FLOAT", "BIN DEC", "CHAR BIT", "WHILE UNTIL", "TO BY",
            "STATIC AUTOMATIC CONTROLLED BASED VARYING EXTERNAL", "LIST EDIT DATA", "SKIP PAGE LINE COL X A F E B P R",
            "ABS CEIL FLOOR TRUNC SIGN SQRT EXP LOG SIN LENGTH SUM PROD ANY ALL TRIM UNSPEC STRING ADDR FIXED CHAR BIT",
            "MOD MAX MIN ROUND INDEX VERIFY REPEAT COPY SUBSTR HBOUND LBOUND DIM DIVIDE TRANSLATE ATAN",
            "LEAVE ITERATE STOP RETURN", "ALLOCATE FREE", "ON SIGNAL REVERT", "GET PUT", "DO BEGIN SELECT",
            "ERROR ZERODIVIDE OVERFLOW FIXEDOVERFLOW CONVERSION SIZE FINISH SUBSCRIPTRANGE STRINGRANGE", Edges,
            "0.0 .5 1.000000000000001 1E0 1E308 1E-320",
        ],
        [
            "(@ + @)", "(@ * @)", "(@ / @)", "(@ ** @)", "(@ || @)", "(@ & @)", "(@ < @)", "(-@)", "(^@)", "(@)",
            "@(@)", "@(*)", "@(@, @)", "@()", "@.@", "@->@", "@:@", "*", "''", "'1'B", "'12.5'", "(@)'ab'", "NULL()",
            "SUBSTR(@, @, @)", "MOD(@, @)", "ROUND(@, @)", "FIXED(@, @, @)", "LENGTH(@)", "ADDR(@)", "SUM(@)",
            "@ INIT(@)", "@ LIKE @", "@ DEFINED @", "@ BASED(@)", "@ PIC'ZZ9V.99'",
        ],
        "' \" /* */ ( ) ; , . : % -> END DO IF THEN ELSE DCL PROC BEGIN 1E 1B");

    /// <summary>For fragments and the labs' texts, which are small parts of the two languages.</summary>
    public static readonly Vocabulary Statements = new(
        [
            "+ - * / DIV MOD", "= # <> < <= > >= IN", "AND OR &", "IF ELSIF WHILE", "FIXED FLOAT CHAR BIN", "A X F E",
            "INTEGER CARDINAL CHAR BOOLEAN REAL WORD BITSET", Edges, "0.0 1. 1.E999 1.5E-999",
        ],
        ["(@ + @)", "(@ DIV @)", "(-@)", "NOT @", "(@ < @)", "@[@]", "@[@, @]", "@(@)", "[@..@]", "ARRAY @ OF @", "''"],
        "\" ' (* *) ( ) [ ] ; , . .. : := END THEN ELSE DO UNTIL");

    public static readonly Vocabulary Workbench = new(
        ["-> → ::= = :", "* + ? |", "ε λ ∅ a b S A Z", "start accept stack states alphabet", "null true 0 1 -1", Edges],
        ["@ @", "@ | @", "@ @ @", "[ @ ]", "{ @ }", "( @ | @ )", "'@'", "<@>", "@,@", "@*", "@.@", "@ ^ @", "ε"],
        "-> → ::= = . | ( ) [ ] { } ' \" < > # ε λ ∅ , : * + - ^ \\ ... (* *) \\uD800 "
            + "start: stack: state & </ '' &#0;");

    /// <summary>For grammar files with tokens, and for the equations of attributes.</summary>
    public static readonly Vocabulary Languages = new(
        [
            "+ - * / ^ || div mod", "= <> < >= and or", "sum product count join all first last min max",
            "text value line names output", "name number endOfText unknown Sum Term S", "NESTED PRAGMA", "& !", Edges,
        ],
        ["@ @", "@ | @", "[@]", "{@}", "(@ | @)", "\"@\"", "&(@) @", "@:@", "@(@)", "@.@", "-@", "{}", "put(@, @, @)"],
        "\" ' / // \\ [ [^ ] { } ( ) . , ; | -> = * + ? ε ∅ я ₁ 𝜀 condition if then else BEFORE IGNORE UNRESERVED ALL");
}
