namespace MiniCompiler.Semantics.Modula2;

/// <summary>What a standard procedure needs as an argument.</summary>
internal enum Wanted
{
    WholeStep, OrdinalVariable, SetVariable, PointerVariable, Real, Whole, Number, Character, NumberOrOrdinal, Ordinal,
    Array, Text, TypeName, OrdinalOrRealType, Countable, TypeOrVariable, VariableOrString, Set, Address,
}

/// <summary>What needs an ordinal type.</summary>
internal enum OrdinalUse { Tag, ResultOfVal, Subrange, Index, Members }

/// <summary>What some programs need, and minic lacks.</summary>
internal enum Feature { ComplexNumbers, Coroutines, LongTypes, VariadicParameters }

/// <summary>A rule only says what is needed. These are the words for it.</summary>
internal static class Needs
{
    public static string Phrase(Wanted wanted) => wanted switch
    {
        Wanted.WholeStep => "a whole number as its step",
        Wanted.OrdinalVariable => "a variable of a whole-number, CHAR or enumeration type",
        Wanted.SetVariable => "a set variable",
        Wanted.PointerVariable => "a pointer variable",
        Wanted.Real => "a real number",
        Wanted.Whole => "a whole number",
        Wanted.Number => "a number",
        Wanted.Character => "a CHAR",
        Wanted.NumberOrOrdinal => "a number or a value of an ordinal type",
        Wanted.Ordinal => "a value of an ordinal type",
        Wanted.Array => "an array",
        Wanted.Text => "a string or an array of CHAR",
        Wanted.TypeName => "the name of a type",
        Wanted.OrdinalOrRealType => "an ordinal or real type",
        Wanted.Countable => "a character, a whole number or a value of an enumeration",
        Wanted.TypeOrVariable => "a type or a variable",
        Wanted.VariableOrString => "a variable or a string",
        Wanted.Set => "a set",
        Wanted.Address => "an address",
        _ => throw new ArgumentOutOfRangeException(nameof(wanted)),
    };

    public static string Phrase(OrdinalUse use) => use switch
    {
        OrdinalUse.Tag => "the tag of a variant part",
        OrdinalUse.ResultOfVal => "the result of VAL",
        OrdinalUse.Subrange => "a subrange",
        OrdinalUse.Index => "the index of an array",
        OrdinalUse.Members => "the members of a set",
        _ => throw new ArgumentOutOfRangeException(nameof(use)),
    };

    public static string Phrase(Feature feature) => feature switch
    {
        Feature.ComplexNumbers => "complex numbers",
        Feature.Coroutines => "coroutines",
        Feature.LongTypes => "64-bit types on this target",
        Feature.VariadicParameters => "such parameters outside its library",
        _ => throw new ArgumentOutOfRangeException(nameof(feature)),
    };
}
