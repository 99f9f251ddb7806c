using System.Runtime.CompilerServices;
using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Grammars;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Notations;

/// <summary>
/// The rules that a reader has gathered. What a name means is known only at the end of the file, so such parts are put
/// off until <see cref="Finish"/>. That copies every diagram, so until then a part may stand in several places.
/// </summary>
internal sealed class Draft(Reading reading)
{
    private const int DeepestDiagram = 3 * EbnfParser.DeepestNesting;

    private readonly List<(string Name, Diagram Body, Location Place)> rules = [];
    private readonly Dictionary<string, List<Diagram>> bodies = [];
    private readonly Dictionary<string, Location> undefined = [];
    private readonly HashSet<string> used = [];

    public IEnumerable<string> Names => rules.Select(rule => rule.Name).Distinct();

    public static Diagram Later(Func<Diagram> make) => new Postponed(make);

    public static Diagram SequenceOf(List<Diagram> parts) => parts is [var only] ? only : new Diagram.Sequence(parts);

    public static Diagram OneOrMore(Diagram body) => new Diagram.Sequence(body, new Diagram.Repetition(body));

    /// <summary>A name that the plain notation could not print is put in angle brackets.</summary>
    public static Symbol Nonterminal(string name) => Symbol.Nonterminal(
        Quoting.IsNeeded(name) || name.Any("()[]{}|".Contains) ? $"<{name}>" : name);

    public bool Defines(string name) => bodies.ContainsKey(name);

    public bool Uses(string name) => used.Contains(name);

    public void Add(string name, Diagram alternative, Location place)
    {
        rules.Add((name, alternative, place));
        bodies.At(name).Add(alternative);
    }

    /// <summary>A nonterminal if it turns out to have rules, and otherwise a terminal, with a warning.</summary>
    public Diagram Use(string name, Location place)
    {
        used.Add(name);
        return Later(() =>
        {
            if (Defines(name))
                return new Reference(name);
            undefined.TryAdd(name, place);
            return new Diagram.Terminal(name);
        });
    }

    /// <summary>The terminals of a diagram that is no more than a choice of terminals; otherwise null.</summary>
    public List<string>? MembersOf(Diagram diagram)
    {
        List<string> members = [];
        HashSet<string> seen = [];
        Stack<Diagram> pending = new([diagram]);
        while (pending.TryPop(out var next))
        {
            reading.Budget.LookUp(2);
            if (next is Diagram.Terminal terminal)
                members.Add(terminal.Name);
            else if (next is Postponed postponed)
                pending.Push(postponed.Value(reading));
            else if (next is Reference reference)
                pending.Push(new Diagram.Choice(seen.Add(reference.Name) ? bodies[reference.Name] : []));
            else if (next is Diagram.Choice or Diagram.Sequence { Parts: [_] })
                next.Parts.Reverse().ToList().ForEach(pending.Push);
            else
                return null;
        }
        return [.. members.Distinct()];
    }

    /// <param name="start">Null for the first rule.</param>
    public WrittenGrammar Finish(string? start = null)
    {
        if (rules is [])
            throw reading.Error(default, "there is no rule");
        reading.PayForRules(rules.Count);
        List<WrittenRule> written = [];
        foreach (var (name, body, place) in rules)
        {
            // A class that is a whole alternative needs no nonterminal of its own.
            var copy = Copy(body, place, 0);
            written.AddRange((copy is Diagram.Choice ? copy.Parts : [copy])
                .Select(alternative => new WrittenRule([Nonterminal(name)], alternative, place, [])));
        }
        reading.WarnOfUndefined(undefined);
        return new(written, Nonterminal(start ?? rules[0].Name));
    }

    private Diagram Copy(Diagram diagram, Location place, int depth)
    {
        if (depth > DeepestDiagram)
            throw new NotationException(place, EbnfParser.TooDeep, EbnfParser.TooDeepHint);
        reading.Budget.Store(diagram is Diagram.Sequence ? 0 : 100 * diagram.Parts.Count);
        var parts = diagram.Parts.Select(part => Copy(part, place, depth + 1)).ToList();
        return diagram switch
        {
            Postponed postponed => Copy(postponed.Value(reading), place, depth + 1),
            Reference reference => WrittenGrammar.Box(Nonterminal(reference.Name)),
            Diagram.Terminal terminal => new Diagram.Terminal(terminal.Name),
            Diagram.Sequence =>
                SequenceOf([.. parts.SelectMany(part => part is Diagram.Sequence ? part.Parts : [part])]),
            Diagram.Choice => WrittenGrammar.ChoiceOf(
                [.. parts.SelectMany(part => part is Diagram.Choice ? part.Parts : [part])]),
            Diagram.Option => new Diagram.Option(parts[0]),
            Diagram.Repetition => new Diagram.Repetition(parts[0]),
            _ => throw new InvalidOperationException($"a draft has no {diagram}"),
        };
    }

    private sealed class Reference(string name) : Diagram
    {
        public string Name => name;
    }

    private sealed class Postponed(Func<Diagram> make) : Diagram
    {
        private Diagram? value;
        private bool isBegun;

        // An exception may look into a rule that has an exception, and so on, perhaps in a circle.
        public Diagram Value(Reading reading)
        {
            if (value is null && (isBegun || !RuntimeHelpers.TryEnsureSufficientExecutionStack()))
                throw reading.Error(default, "an exception depends on itself, or on too long a chain of others");
            isBegun = true;
            return value ??= make();
        }
    }
}
