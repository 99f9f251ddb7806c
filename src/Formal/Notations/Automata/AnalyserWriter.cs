using System.Text;
using System.Text.RegularExpressions;
using MiniCompiler.Formal.Automata;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// Writes a Modula-2 program that follows a deterministic automaton: a CASE over the states, and within each a CASE
/// over the symbols on its arrows.
/// </summary>
internal sealed partial class AnalyserWriter
{
    public const string FirstLine = "MODULE Analyser; (* written by minic from a state graph *)";

    private const int ItemsInLine = 8;

    private static readonly string[] OwnNames =
    [
        "Analyser", "State", "Next", "Accepts", "ReadSymbol", "Read", "Done", "InOut", "WriteLn", "WriteString",
        "state", "symbol", "error", "lineEnd", "carriageReturn",
    ];

    private readonly FiniteAutomaton dfa;
    private readonly List<string> names;

    // Beyond ASCII a symbol is several bytes of UTF-8, so the program works with the codes of the characters.
    private readonly bool usesCodes;

    private AnalyserWriter(FiniteAutomaton dfa)
    {
        this.dfa = dfa;
        usesCodes = !dfa.Alphabet.All(symbol => Ascii.IsValid(symbol));
        var fresh = new FreshNames(dfa.Names);
        names = [.. dfa.Names.Select(name =>
            Identifier.IsMatch(name) && !OwnNames.Contains(name) ? name : fresh.Numbered("s"))];
    }

    // Words in capitals may be reserved.
    [GeneratedRegex(@"^(?![A-Z]{2})[A-Za-z][A-Za-z0-9]{0,20}\z")]
    private static partial Regex Identifier { get; }

    public static List<string> Lines(FiniteAutomaton automaton, Budget budget)
    {
        var dfa = new Determinisation(automaton, budget).Result;
        budget.For("the program").Store(20L * (dfa.Names.Count + dfa.Nfa.Transitions.Count));
        if (dfa.Alphabet.FirstOrDefault(symbol => symbol.EnumerateRunes().Count() > 1 || symbol is "\n" or "\r")
            is { } misfit)
        {
            throw new UnsuitableException(
                $"the program reads the characters of a line, so it cannot read the symbol {Reading.Quote(misfit)}",
                "rename it");
        }
        return [.. new AnalyserWriter(dfa).Program().Split('\n')];
    }

    private string SymbolType => usesCodes ? "CARDINAL" : "CHAR";

    private string Program() => $"""
        {FirstLine}
        (* Says of each line of the input whether the automaton accepts it. *)

        FROM InOut IMPORT Done, Read, WriteLn, WriteString;

        CONST
          lineEnd = {Constant("\n")};
          carriageReturn = {Constant("\r")};

        TYPE
          State = ({List(names.Append("error"), "    ")});

        VAR
          state: State;
          symbol: {SymbolType};
        {(usesCodes ? $"\n{ReadSymbol}\n" : "")}
        PROCEDURE Next(state: State; symbol: {SymbolType}): State;
        BEGIN
          CASE state OF
        {string.Concat(dfa.States.Select(Arrows))}  | error:
              RETURN error
          END
        END Next;

        PROCEDURE Accepts(state: State): BOOLEAN;
        BEGIN
        {Acceptance()}
        END Accepts;

        BEGIN
          {ReadCall};
          WHILE Done DO
            state := {names[dfa.Starts[0]]};
            WHILE Done AND (symbol # lineEnd) DO
              IF symbol # carriageReturn THEN state := Next(state, symbol) END;
              {ReadCall}
            END;
            IF Accepts(state) THEN WriteString("accepted") ELSE WriteString("rejected") END;
            WriteLn;
            {ReadCall}
          END
        END Analyser.
        """.ReplaceLineEndings("\n");

    private string ReadCall => usesCodes ? "ReadSymbol(symbol)" : "Read(symbol)";

    private static string ReadSymbol => """
        (* Reads a character in UTF-8: its first byte tells how many more there are. *)
        PROCEDURE ReadSymbol(VAR code: CARDINAL);
        VAR byte: CHAR; more: CARDINAL;
        BEGIN
          Read(byte);
          code := ORD(byte);
          IF code >= 0F0H THEN more := 3; code := code MOD 8
          ELSIF code >= 0E0H THEN more := 2; code := code MOD 16
          ELSIF code >= 0C0H THEN more := 1; code := code MOD 32
          ELSE more := 0
          END;
          WHILE more > 0 DO
            Read(byte);
            code := code * 64 + ORD(byte) MOD 64;
            DEC(more)
          END
        END ReadSymbol;
        """;

    private string Arrows(int state)
    {
        var arms = dfa.MovesFrom[state].GroupBy(move => move.To, move => move.Symbol!)
            .Select(symbols => $"      | {List(Labels(symbols), "        ")}: RETURN {names[symbols.Key]}\n").ToList();
        return arms is []
            ? $"  | {names[state]}:\n      RETURN error\n"
            : $"  | {names[state]}:\n      CASE symbol OF\n{string.Concat(arms)}      ELSE RETURN error\n      END\n";
    }

    private string Acceptance() => !dfa.Accepting.Any()
        ? "  RETURN FALSE"
        : $"  CASE state OF\n  | {List(dfa.Accepting.Select(state => names[state]), "    ")}: RETURN TRUE\n"
            + "  ELSE RETURN FALSE\n  END";

    // Three or more characters in a row make a range.
    private IEnumerable<string> Labels(IEnumerable<string> symbols) => symbols.OrderBy(Code).Index()
        .GroupBy(each => Code(each.Item) - each.Index, each => Constant(each.Item))
        .SelectMany(run => run.Count() < 3 ? run.AsEnumerable() : [$"{run.First()}..{run.Last()}"]);

    private string Constant(string symbol) => symbol switch
    {
        _ when usesCodes => $"{Code(symbol)}{(Rune.IsControl(Rune.GetRuneAt(symbol, 0)) ? "" : $" (* {symbol} *)")}",
        "'" => "\"'\"",
        [>= ' ' and <= '~'] => $"'{symbol}'",
        _ => $"{Convert.ToString(Code(symbol), 8)}C",
    };

    private static int Code(string symbol) => Rune.GetRuneAt(symbol, 0).Value;

    private static string List(IEnumerable<string> items, string indent) =>
        string.Join($",\n{indent}", items.Chunk(ItemsInLine).Select(line => string.Join(", ", line)));
}
