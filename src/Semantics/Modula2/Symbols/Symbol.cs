using MiniCompiler.Lexer;
using MiniCompiler.Parser;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>What a name stands for.</summary>
internal abstract class Symbol(Name name, string spelling, Location? declaration)
{
    protected Symbol(SyntaxToken name)
        : this(name.Name, name.Tree.Names[name.Name], name.Location)
    {
    }

    public Name Name { get; } = name;

    public string Spelling { get; } = spelling;

    /// <summary>Null for what is built in.</summary>
    public Location? Declaration { get; } = declaration;

    /// <summary>Such as <c>variable</c>.</summary>
    public abstract string Kind { get; }

    public override string ToString() => Spelling;
}

/// <summary>A name whose import failed. Its uses are passed over in silence.</summary>
internal sealed class ErrorSymbol(SyntaxToken name) : Symbol(name)
{
    public override string Kind => "name";
}

/// <summary>A name that belongs to a feature which minic lacks.</summary>
internal sealed class UnsupportedSymbol(Name name, string spelling, Feature feature) : Symbol(name, spelling, null)
{
    public Feature Feature { get; } = feature;

    public override string Kind => "name";
}

internal sealed class StandardType(Name name, string spelling, ModulaType type) : Symbol(name, spelling, null)
{
    public ModulaType Type { get; } = type;

    public override string Kind => "type";
}

internal sealed class StandardProcedure(Name name, string spelling, Standard which) : Symbol(name, spelling, null)
{
    public Standard Which { get; } = which;

    public override string Kind => "standard procedure";
}

/// <summary>A constant that needs no evaluation: one of an enumeration, NIL, or one of SYSTEM.</summary>
internal sealed class ValueSymbol(Name name, string spelling, Location? declaration, ModulaType type, int value)
    : Symbol(name, spelling, declaration)
{
    public ModulaType Type { get; } = type;

    public int Value { get; } = value;

    public override string Kind => "constant";
}

/// <param name="bound">Holds the value, or its address if the parameter is passed by address.</param>
internal sealed class ParameterSymbol(Name name, Location declaration, Parameter parameter, Variable bound)
    : Symbol(name, parameter.Name, declaration)
{
    public Parameter Parameter { get; } = parameter;

    public Variable Bound { get; } = bound;

    public override string Kind => "parameter";
}
