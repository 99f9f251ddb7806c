using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Languages;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Attributes;

/// <summary>A condition that is false at a node.</summary>
/// <param name="Start">The number of symbols before that node.</param>
internal sealed record Violation(int Start, string Message);

/// <summary>The values of all the attributes on one tree, computed in an order that their dependencies allow.</summary>
internal sealed class AttributedTree
{
    private readonly Dictionary<Instance, (Formula Formula, ParseTree Owner)> definitions = [];
    private readonly Dictionary<Instance, Value> values = [];
    private readonly Dictionary<ParseTree, ILookup<int, ParseTree>> childrenByPosition = [];
    private readonly WrittenTree tree;
    private readonly ScannedText? text;
    private readonly Operations operations;
    private readonly Budget budget;

    /// <param name="text">Null for a word, whose symbols spell themselves.</param>
    public AttributedTree(AttributeGrammar grammar, WrittenTree tree, ScannedText? text, Budget budget)
    {
        (Grammar, this.tree, this.text) = (grammar, tree, text);
        this.budget = budget.For("the evaluation of the attributes");
        operations = new(this.budget);
        List<ParseTree> nodes = [.. Root.Preorder().Select(each => each.Node).Where(node => node.Rule is not null)];
        nodes.ForEach(CollectDefinitions);
        foreach (var component in Graphs.Components(definitions.Keys, Needs))
        {
            if (component is not [var instance] || Needs(instance).Contains(instance))
                throw Circular(component);
            var (formula, owner) = definitions[instance];
            values[instance] = Evaluate(formula, owner);
            Steps.Add((owner, formula, values[instance]));
        }
        Judge(nodes);
    }

    public AttributeGrammar Grammar { get; }

    public ParseTree Root => tree.Root;

    /// <summary>Each equation as it was applied, with the node whose rule has it.</summary>
    public List<(ParseTree Node, Formula Formula, Value Value)> Steps { get; } = [];

    /// <summary>In the order of the text.</summary>
    public List<Violation> Violations { get; } = [];

    public IEnumerable<(string Name, Value Value)> ValuesAt(ParseTree node) =>
        Grammar.AttributesOf(node.Symbol).Keys.Select(name => (name, values[new(node, name)]));

    private AttributeRule RuleOf(ParseTree node) => Grammar.Rules[node.Rule!.Number - 1];

    private void CollectDefinitions(ParseTree node)
    {
        var rule = RuleOf(node);
        childrenByPosition[node] = node.Children.ToLookup(child => rule.PositionOf(tree.BoxOf(child)));
        foreach (var (target, formula) in rule.Equations)
        {
            budget.LookUp();
            foreach (var instance in InstancesOf(target, node))
            {
                budget.Store(30 * formula.Postfix.Count);
                definitions[instance] = (formula, node);
            }
        }
    }

    private IEnumerable<Instance> InstancesOf(AttributeUse use, ParseTree owner) =>
        (use.Position == 0 ? [owner] : childrenByPosition[owner][use.Position])
            .Select(node => new Instance(node, use.Name));

    private List<Instance> Needs(Instance instance)
    {
        var (formula, owner) = definitions[instance];
        List<Instance> needed = [.. formula.Uses.SelectMany(use => InstancesOf(use, owner))];
        budget.LookUp(needed.Count);
        return needed.FindAll(each => each.Node.Symbol.IsNonterminal);
    }

    private NotationException Circular(List<Instance> cycle)
    {
        var names = cycle.Select(each => Grammar.Spell(each.Node.Symbol.Name, each.Name)).Distinct().Take(8).ToList();
        var through = names.Count > 1 ? $", through {string.Join(", ", names.Skip(1))}" : "";
        return new(
            Diagnostic.Error(
                "circular-attribute",
                definitions[cycle[0]].Formula.Place,
                $"the definition is circular: {names[0]} depends on itself{through}"));
    }

    // An undefined value is an error only where it matters, and only if no condition has a better explanation.
    private void Judge(List<ParseTree> nodes)
    {
        List<Value> results = [.. ValuesAt(Root).Select(attribute => attribute.Value)];
        foreach (var node in nodes)
        {
            foreach (var condition in RuleOf(node).Conditions)
            {
                budget.Store(30 * condition.Test.Postfix.Count);
                var place = condition.Test.Place;
                var result = Evaluate(condition.Test, node);
                results.Add(result is Value.Truth or Value.Undefined
                    ? result
                    : new Value.Undefined($"the condition is {result.Kind}, not a truth value", place));
                if (result is Value.Truth(false))
                    Violations.Add(new(tree.StartOf(node), MessageOf(condition, node)));
            }
        }
        if (Violations is [] && results.OfType<Value.Undefined>().FirstOrDefault() is { } undefined)
            throw new UnsuitableException($"for this word, {undefined.Reason}", null, undefined.Place);
    }

    private string MessageOf(Condition condition, ParseTree node) =>
        condition.Message is { } formula && Evaluate(formula, node) is not Value.Undefined and var message
            ? message.AsText
            : $"the {condition.Test.Place.File.TextOf(condition.Test.Place.Span)} does not hold";

    private Value Evaluate(Formula formula, ParseTree owner)
    {
        Stack<Value> stack = [];
        foreach (var item in formula.Postfix)
        {
            stack.Push(item switch
            {
                FormulaItem.Constant(var value) => operations.Paid(value),
                FormulaItem.One(var use) => ValueOf(InstancesOf(use, owner).Single()),
                FormulaItem.Every(var positions, var name) => Gather(owner, positions, name),
                FormulaItem.Operation(var name, var arity) => operations.Apply(name, Pop(arity), formula.Place),
                _ => throw new ArgumentOutOfRangeException(nameof(formula)),
            });
        }
        return stack.Pop();

        Value[] Pop(int count)
        {
            var operands = new Value[count];
            for (var i = count - 1; i >= 0; i--)
                operands[i] = stack.Pop();
            return operands;
        }
    }

    private Value.Several Gather(ParseTree owner, HashSet<int> positions, string name)
    {
        budget.LookUp(4 * owner.Children.Count);
        return new(
        [
            .. owner.Children.Where(child => positions.Contains(RuleOf(owner).PositionOf(tree.BoxOf(child))))
                .Select(child => ValueOf(new(child, name))),
        ]);
    }

    private Value ValueOf(Instance instance) =>
        operations.Paid(instance.Node.Symbol.IsTerminal ? OfToken(instance.Node, instance.Name) : values[instance]);

    // The value of a token is the number that it spells, or else its text without the quotes that enclose it.
    private Value OfToken(ParseTree leaf, string name)
    {
        var spelling = text?.TextOf(tree.StartOf(leaf)) ?? leaf.Symbol.Name;
        return name switch
        {
            "text" => new Value.Text(spelling),
            "line" => new Value.Number(text?.PlaceOf(tree.StartOf(leaf)).Line ?? 1),
            _ => Operations.NumberIn(spelling)
                ?? (Value)new Value.Text(spelling is ['"', .., '"'] or ['\'', .., '\''] ? spelling[1..^1] : spelling),
        };
    }

    private readonly record struct Instance(ParseTree Node, string Name);
}
