using System.Text.RegularExpressions;

namespace MiniCompiler.Workbench.Tests.Exercises;

/// <summary>Turns a kind's key into another right answer, or into a wrong one whose fault is known.</summary>
internal static class Rewritings
{
    public static string Equivalent(string kind, string key) => kind switch
    {
        "words" => string.Join('\n', key.Replace("out:", "NOT IN =").Replace(",", "").Split('\n').Reverse()),
        "expression" or "to-expression" => $"({key.Replace('|', '+')})+∅",
        "automaton" or "determinise" or "minimise" => Bench.Run("automaton", key, "--format", "jff").Succeeded(),
        "pushdown" => Bench.Run("automaton", key, "--to", "final-state").Succeeded(),
        "derivation" => key.Replace(" => ", "\n⇒").Replace(" ", ""),
        "ambiguity" => "1) " + string.Join("\n2) ", key.Replace(" ", "").Split('\n').Reverse()),
        "first-follow" => Reversed(key.Replace("FOLLOW", "follow").Replace("{", "").Replace("}", "")).Replace('ε', 'λ'),
        "ll1-table" => Grid(key.Replace('ε', '$'), @"M\[(.*), (.*)\] = (.*)"),
        "cyk" => Reversed(key.Replace('[', '(').Replace(']', ')').Replace(" ", "")),
        "precedence" => Grid(key, @"(?<1>\S+) (?<3>.) (?<2>\S+)").Replace("<", "<·"),
        "lr-items" => string.Join(
            '\n', Regex.Split(key.Replace("•", ".").Replace(" ", "") + "\n", @"I\d+:\n").Skip(1).Reverse()),
        "poliz" => key.Replace("JF", "УПЛ").Replace("JMP", "БП").Replace(' ', '\n'),
        "tetrads" => Regex.Replace(key, @"(?m)^ *\(\d+\) (.*)$", "($1)").Replace(",M", ", t")
            .Replace("-, t", "-,  t"),
        "triads" => Regex.Replace(key, @"([+*]),([^,\n]+),([^,\n]+)", "$1 $3 $2"),
        "poliz-value" => $"The value = {key.Replace('-', '−')}",
        "program" or "analyser" => $"(* mine *)\r\n{key.Replace("WriteLn\n", "WriteLn; WriteLn\n")}",
        "pli-program" => key.ToLowerInvariant(),
        _ => Regex.Replace(key, "A'?", name => name.Length == 1 ? "Q" : "R").Replace("->", "::="),
    };

    public static (string Answer, Regex Feedback) Spoil(string kind, string key)
    {
        var lines = key.Split('\n');
        var (answer, feedback) = kind switch
        {
            "words" => ($"{lines[0]}\n{lines[0].Replace("in:", "out:")}",
                "^The grammar derives " + lines[0][4..].Split(',')[0]),
            "expression" or "to-expression" => ($"{key}|z", "is z: your answer has it"),
            "automaton" or "determinise" or "minimise" =>
                ($"{key}\n{Field(key, "start")} z -> {Field(key, "accept")}".Replace("alphabet: a b", ""),
                    "is z: your answer has it"),
            "pushdown" => ($"{key}\nq z S -> q ε", "is z: your answer has it"),
            "derivation" => (key[..key.LastIndexOf("=>", StringComparison.Ordinal)], "stops at"),
            "ambiguity" => ($"{lines[0]}\n{lines[0]}", "are the same"),
            "first-follow" =>
                (Regex.Replace(key, @"^(.*?)\{", "$1{z, "), @"FIRST\(S\): it should not have the member z"),
            "ll1-table" or "cyk" =>
                (string.Join('\n', lines[1..]), $"{Regex.Escape(lines[0].Split(" =")[0])}: it lacks"),
            "precedence" => (string.Join('\n', lines[1..]), $"row {lines[0][0]}, column {lines[0][^1]}: it lacks"),
            "lr-items" => (string.Join('\n', [.. lines[..2], .. lines[3..]]), "line 1 on is not closed"),
            "poliz" => (key.Replace('*', '+'), "your answer (gives|does not|divides)"),
            "tetrads" or "triads" => (key.Replace("*,", "+,"), "your answer (gives|does not|divides)"),
            "poliz-value" => ($"{int.Parse(key) + 1}", "The value is not"),
            "program" => (key.Replace("(total, 0)", "(total + 1, 0)"), "passes 0 of 10"),
            "pli-program" => (key.Replace("LIST(TOTAL)", "LIST(TOTAL + 1)"), "passes 0 of 10"),
            "analyser" => (key.Replace("\"ERROR\"", "\"OK\""), "prints 'OK' instead of 'ERROR'"),
            _ => ($"{key}\n{key.Split(' ')[0]} -> z", "is z: your answer has it"),
        };
        return (answer, new Regex(feedback));
    }

    private static string Field(string automaton, string name) =>
        Regex.Match(automaton, $@"{name}: (\S+)").Groups[1].Value;

    private static string Reversed(string text) => string.Join('\n', text.Split('\n').Reverse());

    private static string Grid(string key, string cell)
    {
        var cells = Regex.Matches(key, cell).ToLookup(match => match.Groups[1].Value, match => match.Groups);
        var columns = cells.SelectMany(row => row).Select(groups => groups[2].Value).Distinct().ToList();
        var rows = cells.Select(row => $"| {row.Key} | " + string.Join(
            " | ", columns.Select(column => row.FirstOrDefault(groups => groups[2].Value == column)?[3].Value)) + " |");
        return $"| | {string.Join(" | ", columns)} |\n|---|---|\n{string.Join('\n', rows)}";
    }
}
