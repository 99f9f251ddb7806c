using MiniCompiler.Formal.Automata;

namespace MiniCompiler.Exercises;

/// <summary>
/// For a deterministic automaton over tokens: texts that test an analyser, and an analyser that passes.
/// </summary>
internal static class TokenAnalyser
{
    private const string Identifier = "ident", Integer = "int";

    /// <summary>A right text through every move; and for every state, an early end and two wrong tokens.</summary>
    public static IEnumerable<(string Text, bool IsRight)> Tests(FiniteAutomaton automaton, Budget budget)
    {
        var dice = new Dice("tokens");
        var before = Ways(automaton.Starts, automaton.Moves);
        var after = Ways(automaton.Accepting, automaton.Moves.Select(move => (move.To, move.Symbol, move.From)));
        List<string> Through(int from, string token, int to) =>
            [.. before[from], token, .. Enumerable.Reverse(after[to])];

        var right = automaton.Moves.Select(move => Through(move.From, move.Symbol!, move.To));
        var wrong = automaton.States.SelectMany(state => dice.Shuffled(automaton.Alphabet)
            .Where(token => !automaton.Targets[(state, token)].Any()).Take(2)
            .Select(token => Through(state, token, state)).Append(before[state]));
        return right.Concat(wrong).Select(tokens => (Spelt(tokens, dice), automaton.Accepts(tokens, budget))).Distinct()
            .ToList();
    }

    public static string InModula2(FiniteAutomaton automaton)
    {
        var signs = automaton.Alphabet.Where(token => !char.IsLetter(token[0]));
        var keywords = automaton.Alphabet.Except(signs).Except([Identifier, Integer]);
        var moves = automaton.States.Where(state => automaton.MovesFrom[state].Any()).Select(state =>
            $"    | {state}: " + string.Concat(automaton.MovesFrom[state].Select((move, index) =>
                $"{(index == 0 ? "IF" : "\n      ELSIF")} {Is(move.Symbol!)} THEN state := {move.To}"))
            + "\n      ELSE state := Failed END");
        return $"""
            MODULE Analyser;
            FROM InOut IMPORT Read, Done, WriteString, WriteLn;
            FROM Strings IMPORT Equal;
            CONST Failed = -1;
            VAR ch: CHAR; token: ARRAY [0..80] OF CHAR; length: CARDINAL; state: INTEGER;

            PROCEDURE Take;
            BEGIN
              IF length < HIGH(token) THEN token[length] := ch; INC(length); token[length] := 0C END;
              Read(ch);
              IF NOT Done THEN ch := 0C END
            END Take;

            PROCEDURE IsLetter(): BOOLEAN; BEGIN RETURN (CAP(ch) >= "A") AND (CAP(ch) <= "Z") END IsLetter;
            PROCEDURE IsDigit(): BOOLEAN; BEGIN RETURN (ch >= "0") AND (ch <= "9") END IsDigit;
            PROCEDURE Is(text: ARRAY OF CHAR): BOOLEAN; BEGIN RETURN Equal(token, text) END Is;

            (* The scanner. At the end of the text the token is empty. *)
            PROCEDURE Scan;
            BEGIN
              WHILE (ch # 0C) AND (ch <= " ") DO Take END;
              length := 0; token := "";
              IF IsLetter() THEN
                WHILE IsLetter() OR IsDigit() DO Take END;
                IF NOT ({Any(keywords.Select(Is))}) THEN token := "{Identifier}" END
              ELSIF IsDigit() THEN
                WHILE IsDigit() DO Take END;
                token := "{Integer}"
              ELSIF ch # 0C THEN
                Take;
                WHILE {Any(signs.SelectMany(Continuations).Distinct())} DO Take END
              END
            END Scan;

            BEGIN
              ch := " "; length := 0; state := {automaton.Starts[0]};
              Scan;
              WHILE (state # Failed) AND NOT Is("") DO
                CASE state OF
            {string.Join('\n', moves)}
                ELSE state := Failed
                END;
                Scan
              END;
              IF {Any(automaton.Accepting.Select(state => $"(state = {state})"))}
              THEN WriteString("{WriteAnalyser.Accepts}")
              ELSE WriteString("{WriteAnalyser.Rejects}")
              END;
              WriteLn
            END Analyser.
            """.ReplaceLineEndings("\n");

        static string Any(IEnumerable<string> tests) => string.Join(" OR ", tests.DefaultIfEmpty("FALSE"));

        static IEnumerable<string> Continuations(string sign) =>
            Enumerable.Range(1, sign.Length - 1)
                .Select(length => $"{Is(sign[..length])} AND (ch = {Quoted($"{sign[length]}")})");
    }

    private static string Is(string token) => $"Is({Quoted(token)})";

    private static string Quoted(string text) => text.Contains('"') ? $"'{text}'" : $"\"{text}\"";

    /// <summary>The tokens on a shortest way to each state.</summary>
    private static Dictionary<int, List<string>> Ways(
        IEnumerable<int> roots, IEnumerable<(int From, string? Token, int To)> moves)
    {
        var (ways, movesFrom) =
            (roots.ToDictionary(root => root, _ => new List<string>()), moves.ToLookup(move => move.From));
        foreach (var (from, token, to) in Graphs.Layers(roots, state => movesFrom[state].Select(move => move.To))
            .SelectMany(layer => layer).SelectMany(state => movesFrom[state]))
        {
            ways.TryAdd(to, [.. ways[from], token!]);
        }
        return ways;
    }

    // A blank is needed only between two words, or two signs.
    private static string Spelt(List<string> tokens, Dice dice) => string.Concat(tokens.Select((token, index) =>
    {
        var needsBlank = index > 0 && char.IsLetter(token[0]) == char.IsLetter(tokens[index - 1][0]);
        return (index == 0 ? "" : needsBlank ? dice.Pick(" ", " ", "\n") : dice.Pick("", " ")) + token switch
        {
            Identifier => dice.Pick("a", "x1", "sum", "Top", "n20b"),
            Integer => dice.Pick("0", "7", "25", "1000"),
            _ => token,
        };
    }));
}
