using MiniCompiler.Lexer;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>The procedures that the compiler translates itself, and the names that act like them.</summary>
internal enum Standard : byte
{
    // Functions.
    Abs, BitNot, Cap, Chr, Float, High, Int, Length, Max, Min, Odd, Ord, Size, Trunc, Val,
    Adr, AddAdr, SubAdr, DifAdr, MakeAdr, Cast, Shift, Rotate,

    // Statements.
    Inc, Dec, Incl, Excl, New, Dispose, Halt, Break, Retry,

    // Constants that depend on where they stand.
    File, Line, Column, Function,
}

/// <summary>The names that every module knows, and those of SYSTEM.</summary>
internal sealed class Universe
{
    private readonly NameTable names;
    private readonly StandardTypes types;

    public Universe(NameTable names, StandardTypes types)
    {
        this.names = names;
        this.types = types;
        System = new ModuleSymbol(names.Intern("SYSTEM"), "SYSTEM", null, isLibrary: true);
        DeclareStandardNames();
        DeclareSystem(System.Exports);
    }

    public Scope Scope { get; } = new(ScopeKind.Module, "", null);

    public ModuleSymbol System { get; }

    /// <summary>The feature that a module which minic lacks belongs to, if it is a well-known one.</summary>
    public static Feature? FeatureOfModule(string name) => name switch
    {
        "ComplexMath" or "LongComplexMath" or "ShortComplexMath" => Feature.ComplexNumbers,
        "COROUTINES" or "Processes" => Feature.Coroutines,
        _ => null,
    };

    private void DeclareStandardNames()
    {
        ReadOnlySpan<ModulaType> named =
        [
            types.Integer, types.Cardinal, types.LongInteger, types.LongCardinal, types.ShortInteger,
            types.ShortCardinal, types.Real, types.Char, types.Boolean, types.BitSet, types.Proc,
        ];
        foreach (var type in named)
            AddType(Scope, type.Name, type);
        AddType(Scope, "LONGREAL", types.Real);
        AddType(Scope, "SHORTREAL", types.Real);

        types.Boolean.Constants.Add(AddValue(Scope, "FALSE", types.Boolean, 0));
        types.Boolean.Constants.Add(AddValue(Scope, "TRUE", types.Boolean, 1));
        AddValue(Scope, "NIL", types.Nil, 0);

        AddProcedures(Scope,
        [
            ("ABS", Standard.Abs), ("BNOT", Standard.BitNot), ("BREAK", Standard.Break), ("CAP", Standard.Cap),
            ("CHR", Standard.Chr), ("DEC", Standard.Dec), ("DISPOSE", Standard.Dispose), ("EXCL", Standard.Excl),
            ("FLOAT", Standard.Float), ("HALT", Standard.Halt), ("HIGH", Standard.High), ("INC", Standard.Inc),
            ("INCL", Standard.Incl), ("INT", Standard.Int), ("LENGTH", Standard.Length), ("LFLOAT", Standard.Float),
            ("MAX", Standard.Max), ("MIN", Standard.Min), ("NEW", Standard.New), ("ODD", Standard.Odd),
            ("ORD", Standard.Ord), ("RETRY", Standard.Retry), ("SIZE", Standard.Size), ("TRUNC", Standard.Trunc),
            ("VAL", Standard.Val), ("__FILE__", Standard.File), ("__LINE__", Standard.Line),
            ("__COLUMN__", Standard.Column), ("__FUNCTION__", Standard.Function),
        ]);
        AddUnsupported(Scope, Feature.ComplexNumbers, ["COMPLEX", "LONGCOMPLEX", "SHORTCOMPLEX", "CMPLX", "RE", "IM"]);
    }

    private void DeclareSystem(Scope system)
    {
        AddType(system, "ADDRESS", types.Address);
        AddType(system, "WORD", types.Word);
        AddType(system, "BYTE", types.Byte);
        AddType(system, "LOC", types.Byte);
        system.TryAdd(Scope.FindHere(names.Intern("BITSET"))!);
        system.TryAdd(Scope.FindHere(names.Intern("SIZE"))!);
        AddValue(system, "BITSPERLOC", types.WholeConstant, 8);
        AddValue(system, "LOCSPERWORD", types.WholeConstant, types.Model.WordSize);

        AddSizedTypes(system, 1, ["INTEGER8", "INT8"], ["CARDINAL8", "CARD8"], null);
        AddSizedTypes(system, 2, ["INTEGER16", "INT16"], ["CARDINAL16", "CARD16"], "WORD16");
        AddSizedTypes(system, 4, ["INTEGER32", "INT32"], ["CARDINAL32", "CARD32"], "WORD32");
        if (types.Model.LongSize == 8)
            AddSizedTypes(system, 8, ["INTEGER64", "INT64"], ["CARDINAL64", "CARD64"], "WORD64");
        else
            AddUnsupported(system, Feature.LongTypes, ["INTEGER64", "INT64", "CARDINAL64", "CARD64", "WORD64"]);

        AddProcedures(system,
        [
            ("ADR", Standard.Adr), ("ADDADR", Standard.AddAdr), ("SUBADR", Standard.SubAdr),
            ("DIFADR", Standard.DifAdr), ("CAST", Standard.Cast), ("TSIZE", Standard.Size),
            ("SHIFT", Standard.Shift), ("ROTATE", Standard.Rotate), ("MAKEADR", Standard.MakeAdr),
        ]);
        AddUnsupported(system, Feature.Coroutines, ["PROCESS", "NEWPROCESS", "TRANSFER", "IOTRANSFER", "LISTEN"]);
    }

    // Where a standard type has the size, the new name is an alias of it. The short names are XDS's.
    private void AddSizedTypes(Scope system, int size, string[] signed, string[] unsigned, string? storage)
    {
        var model = types.Model;
        var (integer, cardinal) = size == model.WordSize ? (types.Integer, types.Cardinal)
            : size == model.LongSize ? (types.LongInteger, types.LongCardinal)
            : size == model.ShortSize ? (types.ShortInteger, types.ShortCardinal)
            : (types.Whole(signed[0], size, signed: true), types.Whole(unsigned[0], size, signed: false));
        foreach (var spelling in signed)
            AddType(system, spelling, integer);
        foreach (var spelling in unsigned)
            AddType(system, spelling, cardinal);
        if (storage is not null)
            AddType(system, storage, size == model.WordSize ? types.Word : new(size, model) { DeclaredName = storage });
    }

    private void AddType(Scope scope, string spelling, ModulaType type) =>
        scope.TryAdd(new StandardType(names.Intern(spelling), spelling, type));

    private ValueSymbol AddValue(Scope scope, string spelling, ModulaType type, int value)
    {
        var symbol = new ValueSymbol(names.Intern(spelling), spelling, null, type, value);
        scope.TryAdd(symbol);
        return symbol;
    }

    private void AddProcedures(Scope scope, ReadOnlySpan<(string Spelling, Standard Which)> procedures)
    {
        foreach (var (spelling, which) in procedures)
            scope.TryAdd(new StandardProcedure(names.Intern(spelling), spelling, which));
    }

    private void AddUnsupported(Scope scope, Feature feature, ReadOnlySpan<string> spellings)
    {
        foreach (var spelling in spellings)
            scope.TryAdd(new UnsupportedSymbol(names.Intern(spelling), spelling, feature));
    }
}
