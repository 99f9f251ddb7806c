namespace MiniCompiler.Fuzz;

/// <summary>
/// One of minic's readers, and the commands that lead through it. In a command, <c>{a|b}</c> is a choice, FILE and TEXT
/// are the mutant, OTHER is its seed's file, CONTEXT is the seed's context, OUT a file to write, and WORD a short word.
/// </summary>
/// <param name="First">Tells by its status whether the mutant is valid.</param>
/// <param name="Always">Run on every valid mutant.</param>
/// <param name="Sometimes">One of these is run on every valid mutant, and on some of the others.</param>
/// <param name="Share">Its part of a timed run.</param>
internal sealed record Reader(
    string Name, Func<IEnumerable<Seed>> FindSeeds, Vocabulary Vocabulary, string First, string[] Always,
    string[] Sometimes, int Share)
{
    private const string Source = "FILE -I CONTEXT";
    private const string Checks = "{|||--no-checks}";
    private const string AnyTarget = "--target {linux-x64|windows-x64|dos-8086}";
    private const string Tables = "--format {text|json|markdown|latex}";
    private const string Working = $"{{|--steps}} {Tables} --limit 1";
    private const string Drawing = "--format {svg|dot|jff|list} --limit 1";

    private static readonly string[] AllPhases =
    [
        $"run {Source} {Checks} --no-files --max-steps 200000 --max-memory 64 --max-output 20000",
        $"{Source} {Checks} -O0 --target linux-x64 {{|-g}} -o OUT",
        $"{Source} {Checks} -O2 --target linux-x64 {{|-g}} -o OUT",
        $"{Source} {Checks} -O0 --target windows-x64 -o OUT",
        $"{Source} {Checks} -O2 --target windows-x64 -o OUT",
        $"{Source} {Checks} -O0 --target dos-8086 -o OUT",
        $"{Source} {Checks} -O2 --target dos-8086 -o OUT",
    ];

    private static readonly string[] ProgramViews =
    [
        $"show {{tokens|syntax|symbols}} {Source} {Tables}",
        $"show {{poliz|tetrads|triads|optimized|optimized --passes}} {Source} {Tables}",
        $"show {{storage|asm|code}} {Source} {{-O0|-O2}} {AnyTarget} {Tables}",
        $"run {Source} --trace --no-files --max-steps 2000 --max-memory 64",
        $"explain {Source} {AnyTarget} -o OUT",
    ];

    private static readonly string[] GrammarCommands =
    [
        $"grammar {{check|check --compact|words --max-length 3|ambiguity --max-length 4|diagram}} FILE {Working}",
        $"grammar {{first|follow|local|ll|ll --full}} FILE -k {{1|2|3}} {Working}",
        $"grammar {{lr --kind lr0|lr --kind slr|lr --kind lalr|lr|precedence|precedence --kind floyd}} FILE {Working}",
        $"grammar parse FILE WORD --method {{earley|cyk|cyk --by-end|ll|ll -k 2|lr0|slr|lalr|lr1}} {Working}",
        $"grammar parse FILE WORD {{|--method wirth|--method floyd|--method right-parser}} {Working}",
        $"grammar {{ll FILE --least -k 4|ll FILE --almost|parse FILE WORD --method almost-ll1}} {Working}",
        $"grammar {{phrases FILE|parse FILE|first FILE --of|ambiguity FILE --word}} {{WORD|aS|E+T}} {Working}",
        $"grammar tree FILE {{--left-parse|--right-parse}} {{1|1,2|2,4,6|2,1,1}} {Working}",
        $"grammar transform FILE --to {{precedence|operator|strong-ll -k 2|lengthening|no-unreachable}} {Working}",
        $"grammar attributes FILE {Working}",
        $"grammar {{pump|attributes|attributes}} FILE WORD {Working}",
        $"grammar transform FILE --to {{reduced|no-epsilon|no-unit|left-factored|cnf|gnf}} {Working}",
        $"grammar transform FILE --to {{no-left-recursion|no-finite|right-linear|substituted --symbol S}} {Working}",
        $"grammar combine FILE {{--star|--plus|--reverse|--power 2|--union OTHER|--substitute a=OTHER}} {Working}",
        "grammar {generate FILE|diagram FILE|lr FILE --format svg|transform FILE --format jff} --limit 1",
        "grammar {parse|attributes} FILE WORD --format {svg|dot} --limit 1",
        $"automaton FILE {{--to pda|--to min|--to right-parser|--run WORD}} {Working}",
    ];

    private static readonly string[] LanguageCommands =
    [
        $"grammar {{parse|attributes}} FILE {Working} {{--input FILE|CONTEXT|CONTEXT|-- WORD}}",
        $"grammar parse FILE CONTEXT --method {{earley|ll|lalr}} {Working}",
        $"grammar {{attributes|check|ll|diagram}} FILE {Working}",
        "grammar generate FILE --language {c|csharp} --limit 3",
    ];

    public static readonly Reader[] All =
    [
        new("modula2", Seeds.Modula2, Vocabulary.Modula2, $"check {Source}", AllPhases, ProgramViews, Share: 10),
        new("pli", Seeds.Pli, Vocabulary.Pli, $"check {Source}", AllPhases, ProgramViews, Share: 8),
        new(
            "fragments", Seeds.Fragments, Vocabulary.Statements, "translate -- TEXT", [],
            [
                $"translate --to {{poliz|prefix|infix|tetrads|triads|asm}} {{|--trace}} {Tables} -- TEXT",
                $"translate --run a=2,b=7,c=-1,i={{0|1|19}},j=1,x=5,y=3 {Tables} -- TEXT",
            ],
            Share: 1),
        new(
            "poliz", Seeds.Poliz, Vocabulary.Statements, "translate --from poliz -- TEXT", [],
            [
                $"translate --from {{poliz|prefix}} --to {{prefix|infix|tetrads|triads|asm}} {Tables} -- TEXT",
                $"translate --from poliz --run a=2,b=7,i={{0|1|19}} {Tables} -- TEXT",
            ],
            Share: 1),
        new("grammars", Seeds.Grammars, Vocabulary.Workbench, "grammar transform FILE", [], GrammarCommands, Share: 2),
        new(
            "notations", ForeignSeeds.All, ForeignSeeds.Vocabulary,
            "grammar transform FILE --notation CONTEXT --limit 5", ["grammar transform FILE --limit 5"],
            GrammarCommands, Share: 2),
        new(
            "languages", Seeds.Languages, Vocabulary.Languages, "grammar transform FILE", [], LanguageCommands,
            Share: 2),
        new(
            "expressions", Seeds.Expressions, Vocabulary.Workbench, "regex --to postfix -- TEXT", [],
            AutomatonCommands("regex {|--plus-is-union}", "a*b", "-- TEXT"), Share: 1),
        new(
            "automata", Seeds.Automata, Vocabulary.Workbench, "automaton FILE", [],
            AutomatonCommands("automaton", "OTHER", "FILE"), Share: 1),
        new(
            "machines", MachineSeeds.All, Vocabulary.Workbench, "automaton FILE", [],
            [
                .. AutomatonCommands("automaton {|||--notation columns|--notation equations}", "OTHER", "FILE"),
                $"automaton FILE {{--run WORD|--run WORD|--to mealy|--to moore}} {Working}",
                $"grammar splits FILE WORD {{|--regular|--marked 1}} {Working}",
            ],
            Share: 1),
        new(
            "jflap", Seeds.Jflap, Vocabulary.Workbench, "automaton FILE", [],
            [.. AutomatonCommands("automaton {|--labels expressions}", "OTHER", "FILE"), "{regex|grammar check} FILE"],
            Share: 1),
        new(
            "labs", Seeds.Labs, Vocabulary.Statements, "lab CONTEXT FILE", [],
            ["lab CONTEXT FILE {|--steps} --format {text|json|markdown|latex|svg|dot}"], Share: 1),
    ];

    private static string[] AutomatonCommands(string command, string other, string input) =>
    [
        $"{command} --to {{nfa|no-epsilon|dfa|complete|min|regex|grammar|program}} {Working} {input}",
        $"{command} --to {{pda|final-state|empty-stack|plain}} {Working} {input}",
        $"{command} {{|--to min|--to regex|--to pda}} {Drawing} {input}",
        $"{command} {{--run WORD|--pump WORD|--star|--plus|--reverse|--complement}} {Working} {input}",
        $"{command} {{--equals|--union|--concat|--intersect|--minus}} {other} {Working} {input}",
    ];
}
