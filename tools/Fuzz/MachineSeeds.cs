namespace MiniCompiler.Fuzz;

/// <summary>Texts in the notations of automata that the examples do not show.</summary>
internal static class MachineSeeds
{
    private const string P = "<name>p</name><id>0</id>";

    private static readonly string[] Machines =
    [
        "start: p\np a/0 -> q\nq b / 1 -> p\nq a -> q / 0 1",
        "state a b\n-> p/0 q p\nq/1 q p",
        "start: p\naccept: q\np a _ -> p b a R L\np !a ~ -> q ~ _ S S",
        "start: p\naccept: q\nblank: '#'\nδ(p, a) = {(p, b, R), (q, '#', L)}",
        "state a _\n-> p p,b,R (q,_,L)\n* q - -",
    ];

    private static readonly string[] Others =
    [
        "machine: lba\nstart: p\naccept: q\nends: < >\np a -> p b R\np > -> q > L",
        "start: q\nstack: S\nδ(q, a, S) = (q, S, 1)\nσ(q, λ, S) = {(q, λ, 3), (q, SS, ε)}",
        "start: p\naccept: q\nstack: Z0\ntop: left\nQ A Γ δ\np a Z0 (p, 0Z0)\np b 0 {(q, λ), (p, 00)}",
        "start: p\naccept: q\np a..d,0..9 -> q\nq a, b, ..., z -> p",
        "   ⇓    ⇓\n   A    B  C\na  A,B  B\nb  C    C  A,C\n   0    1  1",
        "X1 = aX1 + bX2 + c\nX2 = (a + b)*X1 + a(X2 + ε)",
    ];

    public static IEnumerable<Seed> All() => Machines.Concat(Others)
        .SelectMany(text => new[] { text, Converted(text, "json") })
        .Concat(Machines.Select(text => Converted(text, "jff")))
        .Concat([JflapEight("fsa"), JflapEight("pda"), JflapEight("turing"), JflapEight("mealy_machine")])
        .Select(text => new Seed("machine.txt", text));

    private static string JflapEight(string type) => $"""
        <structure mode="Default mode" type="{type}">
        <structure type="input_alph"><symbol>a</symbol><symbol>if</symbol></structure>
        <structure type="state_set"><state>{P}</state></structure>
        <structure type="start_state"><state>{P}</state></structure>
        <structure type="final_states"><state>{P}</state></structure>
        <structure type="transition_set"><transition><from>{P}</from><to>{P}</to>
        {(type == "turing" ? "<read0>a</read0><write0>if</write0><move0>R</move0>" : "<input>a</input>")}
        </transition></structure>
        </structure>
        """;

    private static string Converted(string text, string format) =>
        Ending.Of(["automaton", "-", "--format", format], text).Output;
}
