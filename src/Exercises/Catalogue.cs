namespace MiniCompiler.Exercises;

/// <summary>All kinds of exercise, in the order of a course.</summary>
internal static class Catalogue
{
    public static IReadOnlyList<Kind> Kinds { get; } =
    [
        new Words(), new ConstructExpression(), new ConstructAutomaton(), new Determinise(), new Minimise(),
        new AutomatonToExpression(), new ConstructGrammar(), new ConstructPushdown(), new Derivation(), new TwoTrees(),
        new RemoveUseless(), new RemoveEpsilonRules(), new RemoveUnitRules(), new RemoveLeftRecursion(),
        new LeftFactor(), new ToChomskyForm(), new ToGreibachForm(), new FirstAndFollow(), new PredictiveTable(),
        new Cyk(), new PrecedenceRelations(), new ItemSets(), new ToPoliz(), new ToTetrads(), new ToTriads(),
        new PolizValue(), new WriteProgram(inPli: false), new WriteProgram(inPli: true), new WriteAnalyser(),
    ];

    public static Kind? Find(string name) =>
        Kinds.FirstOrDefault(kind => kind.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
