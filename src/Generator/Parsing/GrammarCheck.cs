using MiniCompiler.Formal.Diagrams;
using MiniCompiler.Formal.Languages;

namespace MiniCompiler.Generator;

/// <summary>Refuses a grammar that recursive descent cannot parse as it is written.</summary>
internal static class GrammarCheck
{
    public static void Run(GrammarFile grammar)
    {
        if (grammar.Objections is [var objection, ..])
            throw objection;
        var sets = grammar.Sets;
        if (sets.Unproductive.FirstOrDefault() is { } endless)
            throw GrammarFile.Error(grammar.RuleNamed(endless.Name).Location, $"{endless.Name} derives no text");

        foreach (var rule in grammar.Rules)
        {
            if (Reaches(rule.Name, name => sets.LeadingBoxes(sets[name].Body)).Contains(rule.Name))
                throw GrammarFile.Error(rule.Location, $"{rule.Name} is left-recursive", "write a repetition instead");
        }

        HashSet<Diagram> usefulPeeks = [];
        foreach (var fork in sets.Forks)
        {
            foreach (var test in Decision.At(fork.Diagram, sets).Tests.Where(test => test.Contested.Count > 0))
            {
                if (test.Peek is null || sets.IsNullable(test.Body))
                    throw ConflictIn(grammar.RuleNamed(fork.Production.Name), test);
                usefulPeeks.Add(test.Peek);
            }
        }
        if (grammar.Rules.FirstOrDefault(r => r.Body.Walk().OfType<Peek>().Except(usefulPeeks).Any()) is { } needless)
            throw GrammarFile.Error(needless.Location, $"a peek in {needless.Name} settles no conflict");
    }

    /// <summary>The nonterminals that are one or more steps from a nonterminal.</summary>
    /// <param name="step">The boxes that are one step from a nonterminal.</param>
    public static HashSet<string> Reaches(string start, Func<string, IEnumerable<Diagram>> step)
    {
        HashSet<string> found = [];
        var pending = new Stack<string>([start]);
        while (pending.TryPop(out var name))
        {
            foreach (var callee in step(name).OfType<Diagram.Nonterminal>().Where(callee => found.Add(callee.Name)))
                pending.Push(callee.Name);
        }
        return found;
    }

    private static Formal.NotationException ConflictIn(LanguageRule rule, Test test)
    {
        var tokens = test.Contested.Order(StringComparer.Ordinal).Select(token => $"\"{token}\"");
        return GrammarFile.Error(
            rule.Location,
            $"{rule.Name} has a conflict: more than one way is open on {string.Join(", ", tokens)}",
            "factor out the common start, or put a peek such as &(\":=\") before one of the ways");
    }
}
