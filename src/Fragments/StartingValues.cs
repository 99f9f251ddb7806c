using MiniCompiler.IR;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Fragments;

/// <summary>The values of <c>--run</c>: <c>a=2,A[1,2]=7</c> is read as <c>a:=2;A[1,2]:=7</c>.</summary>
internal static class StartingValues
{
    public static PolizItem[] Read(SourceFile file, FragmentNames names)
    {
        var messages = new FragmentMessages(file);
        var tokens = FragmentScanner.Scan(file).ConvertAll(FragmentScanner.AsKeyword);
        for (int index = 0, depth = 0; index < tokens.Count; index++)
        {
            var token = tokens[index];
            depth += token.Kind switch { Lexeme.OpenIndex => 1, Lexeme.CloseIndex => -1, _ => 0 };
            if (token.Is(Operator.Equal))
                tokens[index] = token.As(Lexeme.Becomes);
            else if (token.Kind == Lexeme.Comma && depth == 0)
                tokens[index] = token.As(Lexeme.Semicolon);
        }
        var assignments = new InfixReader(tokens, new FragmentItems(messages, names, hasChecks: true), messages).Read();
        return assignments is [.., { Kind: not PolizKind.Assign }]
            ? throw messages.Expected("'='", tokens[^1].Span)
            : assignments;
    }
}
