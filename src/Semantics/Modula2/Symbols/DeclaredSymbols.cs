using MiniCompiler.Parser;
using MiniCompiler.Parser.Modula2;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>
/// A name whose attributes come from the rule for its declaration. The rule runs when they are first asked for, so
/// the order of declarations does not matter; being asked while it runs means that the declaration is circular.
/// </summary>
internal abstract class DeclaredSymbol(SyntaxToken name, SyntaxNode syntax, Environment environment) : Symbol(name)
{
    private enum State : byte { Waiting, Running, Done }

    private State state;

    public SyntaxToken Token { get; } = name;

    public SyntaxNode Syntax { get; } = syntax;

    /// <summary>That of the block which declares it.</summary>
    public Environment Environment { get; } = environment;

    /// <summary>The heading or opaque type of a definition module that it completes.</summary>
    public Symbol? Promise { get; set; }

    public bool IsResolved => state == State.Done;

    public void Resolve()
    {
        if (state == State.Done)
            return;
        if (state == State.Running)
        {
            Environment.Report.CircularDeclaration(this);
        }
        else if (Environment.Analysis.TryDescend(Syntax, Environment))
        {
            state = State.Running;
            Evaluate();
            Environment.Analysis.Ascend();
        }
        state = State.Done;
    }

    protected abstract void Evaluate();

    protected T Resolved<T>(ref T attribute)
    {
        Resolve();
        return attribute;
    }
}

internal sealed class ConstantSymbol(ConstantDeclarationSyntax declaration, Environment environment)
    : DeclaredSymbol(declaration.Name, declaration, environment)
{
    private Attributes value = Attributes.Error(declaration);

    public Attributes Value => Resolved(ref value);

    public override string Kind => "constant";

    protected override void Evaluate() => value = DeclarationRules.Constant(this);
}

internal sealed class TypeSymbol(TypeDeclarationSyntax declaration, Environment environment)
    : DeclaredSymbol(declaration.Name, declaration, environment)
{
    private ModulaType type = ErrorType.Instance;

    public ModulaType Type => Resolved(ref type);

    /// <summary>The right side of the declaration; absent for an opaque type.</summary>
    public SyntaxNode Definition { get; } = declaration.Type;

    public override string Kind => "type";

    protected override void Evaluate() => type = DeclarationRules.Type(this);
}

/// <param name="first">The first name in the same list, whose type it shares; null for that name itself.</param>
internal sealed class VariableSymbol(
    SyntaxToken name, VariableDeclarationSyntax declaration, VariableSymbol? first, Environment environment)
    : DeclaredSymbol(name, declaration, environment)
{
    private ModulaType type = ErrorType.Instance;

    public ModulaType Type => Resolved(ref type);

    public Variable Bound => field ??= DeclarationRules.Storage(this);

    public Usage Usage { get; } = new();

    public override string Kind => "variable";

    protected override void Evaluate() => type = first?.Type ?? DeclarationRules.VariableType(this);
}

internal sealed class ProcedureSymbol(
    ProcedureHeadingSyntax heading, ProcedureDeclarationSyntax? whole, Environment environment)
    : DeclaredSymbol(heading.Name, heading, environment)
{
    private Signature signature = Signature.Unknown;

    public ProcedureHeadingSyntax Heading => Syntax.AsProcedureHeading();

    /// <summary>The heading with its block; null in a definition module.</summary>
    public ProcedureDeclarationSyntax? Whole { get; } = whole;

    public Signature Signature => Resolved(ref signature);

    /// <summary>Its type as a value.</summary>
    public ProcedureType Type => field ??= new ProcedureType(() => Signature, Environment.Types.Model);

    /// <summary>For a heading in a definition module, the declaration that has its body.</summary>
    public ProcedureSymbol? Implementation { get; set; }

    public Procedure Bound => field ??= Implementation?.Bound ?? ProcedureRules.Declare(this);

    /// <summary>The names inside it, once its body has been bound.</summary>
    public Scope? Scope { get; set; }

    /// <summary>Each call from a user's module notes its place, so that misuse can be reported there.</summary>
    public bool BlamesCaller { get; init; }

    /// <summary>Its body is known to end in HALT, or not at all.</summary>
    public bool NeverReturns { get; set; }

    public override string Kind => "procedure";

    protected override void Evaluate() => signature = SignatureRules.Heading(Heading, Environment);
}
