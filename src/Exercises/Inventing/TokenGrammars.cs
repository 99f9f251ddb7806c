namespace MiniCompiler.Exercises;

/// <summary>Small regular pieces of a programming language, in EBNF over the tokens ident and int.</summary>
internal static class TokenGrammars
{
    public static string Invent(Dice dice)
    {
        var statement = dice.Pick(
            "variable ':=' value",
            "variable {',' variable} ':=' value",
            "'READ' '(' variable {',' variable} ')'",
            "'WRITE' '(' value [':' int] ')'",
            "'CALL' ident ['(' value {',' value} ')']",
            "'FOR' ident ':=' value 'TO' value ['BY' int] 'DO'",
            "'IF' value ('=' | '<' | '<=') value 'GOTO' int",
            "'CONST' ident '=' value {',' ident '=' value}",
            "'VAR' ident {',' ident} ':' type",
            "'TYPE' ident '=' type");
        var operand = dice.Pick("(ident | int)", "(variable | int)", "(ident | int)");
        var value = dice.Pick(
            operand, $"['-'] {operand}", $"{operand} {{('+' | '*') {operand}}}", $"{operand} ['MOD' int]");
        var variable = dice.Pick(
            "ident", "ident ['[' int ']']", "ident {'.' ident | '^'}", "ident ['[' ident {',' ident} ']']");
        var type = dice.Pick(
            "['POINTER' 'TO'] ident", "ident | '[' int '..' int ']'", "ident | '(' ident {',' ident} ')'",
            "{'ARRAY' '[' int '..' int ']' 'OF'} ident", "['SET' 'OF'] (ident | '[' int '..' int ']')");
        var text = dice.Pick("statement ';'", "statement {';' statement} '.'", "statement ';' {statement ';'}");
        List<string> lines = [$"text = {text}.", $"statement = {statement}."];
        foreach (var (name, body) in new[] { ("value", value), ("variable", variable), ("type", type) })
        {
            if (lines.Exists(line => line.Contains(name, StringComparison.Ordinal)))
                lines.Add($"{name} = {body}.");
        }
        return string.Join('\n', lines).Replace('\'', '"');
    }
}
