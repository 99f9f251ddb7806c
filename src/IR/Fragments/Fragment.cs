using MiniCompiler.Lexer;
using MiniCompiler.Lexer.Modula2;
using MiniCompiler.Parser.Modula2;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.IR;

/// <summary>
/// An exercise of the course: one expression, or statements, without declarations. It is made a small procedure over
/// global variables, so that the compiler's own tetrad builder and interpreter can take it. Each method throws a
/// <see cref="FragmentException"/> at the first mistake.
/// </summary>
internal sealed class Fragment(string text)
{
    /// <summary>
    /// POLIZ and tetrads show no types. For them every value has that of a condition, so that one can be assigned.
    /// </summary>
    private const Scalar Untyped = Scalars.Boolean;

    private readonly SourceFile file = new("fragment", text);

    public PolizItem[] ToPoliz(Action<SamelsonBauerStep>? observer = null) =>
        Reader(new FragmentNames(Untyped, mostIndices: 9), hasChecks: false).Read(observer);

    public Routine ToTetrads() =>
        new TetradBuilder(new VariableTable(DataModel.X64)).Build(new PolizProcedure(NewProcedure(file, 0), ToPoliz()));

    /// <summary>Makes sure that its numbers and arrays suit a machine of 16 bits.</summary>
    public void RequireWords() => Reader(new FragmentNames(Scalar.Int16, mostIndices: 2), hasChecks: false).Read();

    /// <summary>A program that sets the variables, as in <c>a=2,b=7</c>, and runs the fragment.</summary>
    public PolizProgram ToProgram(string values)
    {
        var names = new FragmentNames(Scalar.Int64, mostIndices: 4);
        var items = Reader(names, hasChecks: true).Read();
        var valuesFile = new SourceFile("--run", values);
        var assignments = string.IsNullOrWhiteSpace(values)
            ? []
            : new FragmentReader(valuesFile, AsAssignments(Scan(valuesFile)), names, hasChecks: true).Read();
        if (assignments is [.., { Kind: not PolizKind.Assign }])
            throw new FragmentMessages(valuesFile).Expected("'='", new TextSpan(values.Length, values.Length), default);

        var (entry, body, fail) = (NewProcedure(valuesFile, 0), NewProcedure(file, 1), NewProcedure(file, 2));
        var call = new PolizItem(PolizKind.Call, Scalar.None, default) { Procedure = body };
        return new PolizProgram(
            new BoundProgram(DataModel.X64, entry, fail, HasChecks: true),
            [new(entry, [.. assignments, call]), new(body, items), new(fail, [])],
            names.Variables);
    }

    private static Token[] Scan(SourceFile source) => Modula2Syntax.Scan(source, new NameTable());

    // a=2,A[1,2]=7   is read as   a:=2;A[1,2]:=7
    private static Token[] AsAssignments(Token[] tokens)
    {
        var depth = 0;
        foreach (ref var token in tokens.AsSpan())
        {
            depth += token.Kind switch { TokenKind.LeftBracket => 1, TokenKind.RightBracket => -1, _ => 0 };
            if (token.Kind == TokenKind.Equal)
                token = new Token((byte)TokenKind.Becomes, token.Span);
            else if (token.Kind == TokenKind.Comma && depth == 0)
                token = new Token((byte)TokenKind.Semicolon, token.Span);
        }
        return tokens;
    }

    private static Procedure NewProcedure(SourceFile source, int id) =>
        new(source.Name, new BoundModule(source.Name, IsLibrary: false), new Location(source, default)) { Id = id };

    private FragmentReader Reader(FragmentNames names, bool hasChecks) => new(file, Scan(file), names, hasChecks);
}
