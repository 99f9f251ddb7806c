using System.Xml;
using System.Xml.Linq;
using MiniCompiler.Formal.Automata;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Pushdown;
using MiniCompiler.Formal.Transducers;
using MiniCompiler.Formal.Turing;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// Writes <c>.jff</c> files. JFLAP's symbols are single characters, so longer inner names are replaced.
/// </summary>
internal static class JflapWriter
{
    private const string Capitals = "SABCDEFGHIJKLMNOPQRTUVWXYZ";

    public static string Write(FiniteAutomaton automaton, Budget budget)
    {
        if (automaton.Moves.Any(move => move.Symbol == "["))
            throw new UnsuitableException("JFLAP cannot run the label '[', which starts a range there", "rename it");
        automaton = automaton.WithOneStart(budget);
        return Automaton("fa", automaton.Names, automaton.Starts[0], automaton.Accepting, automaton.Moves.Select(move =>
            Transition(move.From, move.To, Element("read", Terminal(move.Symbol)))));
    }

    /// <summary>JFLAP always starts with Z on the stack, and a file cannot say how it accepts.</summary>
    public static string Write(PushdownAutomaton automaton, Budget budget)
    {
        if (automaton.IsTransducer)
            throw new UnsuitableException("JFLAP has no pushdown transducers");
        if (automaton.Acceptance != Acceptance.FinalState || automaton.Bottom.Count != 1 || automaton.Accepting is [])
            automaton = PushdownConversions.ToFinalState(PushdownConversions.ToEmptyStack(automaton, budget), budget);
        var letters = Letters(
            automaton.StackSymbols.Where(symbol => symbol != automaton.Bottom[0]),
            Capitals.Replace("Z", "") + "0123456789abcdefghijklmnopqrstuvwxy",
            name => name is not ("Z" or "z" or "λ" or "ε"),
            "stack symbols");
        letters[automaton.Bottom[0]] = "Z";
        var number = automaton.States.Positions();
        return Automaton(
            "pda",
            automaton.States,
            number[automaton.Start],
            automaton.Accepting.Select(state => number[state]),
            automaton.Moves.Select(move => Transition(
                number[move.From],
                number[move.To],
                Element("read", Terminal(move.Input)),
                Element("pop", string.Concat(move.Pop.Select(symbol => letters[symbol]))),
                Element("push", string.Concat(move.Push.Select(symbol => letters[symbol]))))));
    }

    public static string Write(PhraseGrammar grammar)
    {
        var letters = Letters(
            grammar.Symbols.Where(symbol => symbol.IsNonterminal), Capitals, Capitals.Contains, "nonterminals");
        if (grammar.Terminals.FirstOrDefault(terminal =>
            char.IsUpper(terminal.Name, 0) || terminal.Name == " ") is { } misfit)
        {
            throw new UnsuitableException($"JFLAP would not take '{misfit}' for a terminal", "rename it");
        }
        return Document("grammar", grammar.Rules.OrderBy(rule => !rule.Left.Equals([grammar.Start])).Select(rule =>
            new XElement("production", Element("left", Spell(rule.Left)), Element("right", Spell(rule.Right)))));

        string Spell(Word word) =>
            string.Concat(word.Select(symbol => symbol.IsTerminal ? Terminal(symbol.Name) : letters[symbol]));
    }

    public static string Write(FiniteTransducer transducer)
    {
        if (transducer.Accepting.Count > 0)
            throw new UnsuitableException("JFLAP's Mealy and Moore machines have no accepting states");
        var number = transducer.States.Positions();
        var transitions = transducer.Moves.Select(move => Transition(
            number[move.From],
            number[move.To],
            Element("read", Terminal(move.Input)),
            Element("transout", Spell(transducer.OutputOf(move)))));
        return Automaton(
            MachineWriter.KindOf(transducer), transducer.States, number[transducer.Start], [], transitions,
            state => transducer.IsMoore ? Element("output", Spell(transducer.OutputOf(state))) : null);

        static string Spell(Word word) => string.Concat(word.Select(symbol => Terminal(symbol.Name)));
    }

    public static string Write(TuringMachine machine)
    {
        const int MostTapes = 5;
        if (machine.Ends is not null || machine.TapeCount > MostTapes)
            throw new UnsuitableException($"JFLAP has no linear bounded automata, and at most {MostTapes} tapes");
        var number = machine.States.Positions();
        var transitions = machine.Moves.Select(move =>
            Transition(number[move.From], number[move.To], [.. move.Heads.SelectMany(Parts)]));
        var finals = machine.Accepting.Select(state => number[state]);
        return Automaton(
            "turing", machine.States, number[machine.Start], finals, transitions, tapes: machine.TapeCount);

        IEnumerable<XElement> Parts(HeadAction head, int tape)
        {
            XElement[] parts =
            [
                Element("read", head.IsNegated ? $"!{Cell(head.Read, blank: "□")}" : Cell(head.Read)),
                Element("write", Cell(head.Write)),
                Element("move", head.Letter),
            ];
            foreach (var part in machine.TapeCount > 1 ? parts : [])
                part.SetAttributeValue("tape", tape + 1);
            return parts;
        }

        string Cell(string? symbol, string blank = "") => symbol is null ? "~"
            : symbol == machine.Blank ? blank
            : symbol is "~" or "!" or "}" or "□"
                ? throw new UnsuitableException($"JFLAP gives '{symbol}' on a tape a meaning of its own", "rename it")
            : Terminal(symbol);
    }

    /// <param name="expression">In JFLAP's spelling.</param>
    public static string WriteExpression(string expression) => Document("re", [Element("expression", expression)]);

    private static Dictionary<Symbol, string> Letters(
        IEnumerable<Symbol> symbols, string supply, Func<string, bool> mayStay, string what)
    {
        var staying = symbols.Where(symbol => symbol.Name is [> ' '] && mayStay(symbol.Name))
            .ToDictionary(symbol => symbol, symbol => symbol.Name);
        Queue<string> free = new(WordReader.Characters(supply).Except(staying.Values));
        return symbols.ToDictionary(
            symbol => symbol,
            symbol => staying.GetValueOrDefault(symbol)
                ?? (
                    free.TryDequeue(out var letter)
                        ? letter
                        : throw new UnsuitableException(
                            $"JFLAP has only {supply.Length} letters for {what}, which are too few here")));
    }

    private static string Terminal(string? name) => name is null or [>= ' ' and not ('λ' or 'ε')]
        ? name ?? ""
        : throw new UnsuitableException(
            $"JFLAP cannot have the symbol {Reading.Quote(name)}: its symbols are single characters", "rename it");

    // The states stand on a circle, where no arrow between two of them runs through a third.
    private static string Automaton(
        string type,
        IReadOnlyList<string> names,
        int start,
        IEnumerable<int> accepting,
        IEnumerable<XElement> transitions,
        Func<string, XElement?>? outputOf = null,
        int tapes = 1)
    {
        var final = accepting.ToHashSet();
        var radius = Math.Max(100, 20 * names.Count);
        var states = names.Select((name, id) => new XElement(
            "state",
            new XAttribute("id", id),
            new XAttribute("name", Checked(name)),
            Element("x", $"{80 + radius * (1 - Math.Cos(2 * Math.PI * id / names.Count)):F0}.0"),
            Element("y", $"{80 + radius * (1 - Math.Sin(2 * Math.PI * id / names.Count)):F0}.0"),
            id == start ? new XElement("initial") : null,
            final.Contains(id) ? new XElement("final") : null,
            outputOf?.Invoke(name)));
        var automaton = new XElement("automaton", states, transitions);
        return Document(type, tapes > 1 ? [new XElement("tapes", tapes), automaton] : [automaton]);
    }

    private static XElement Transition(int from, int to, params XElement[] labels) =>
        new("transition", new XElement("from", from), new XElement("to", to), labels);

    private static XElement Element(string name, string text) => new(name, text == "" ? null : Checked(text));

    private static string Checked(string text) => text.All(character =>
        XmlConvert.IsXmlChar(character) || char.IsSurrogate(character))
        ? text
        : throw new UnsuitableException($"XML cannot hold the name {Reading.Quote(text)}", "rename it");

    private static string Document(string type, IEnumerable<XElement> content) =>
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + new XElement("structure", Element("type", type), content).ToString().ReplaceLineEndings("\n");
}
