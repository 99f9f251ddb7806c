using System.Text.RegularExpressions;
using MiniCompiler.Labs;
using MiniCompiler.Labs.Testing;
using MiniCompiler.Tests;
using MiniCompiler.Text;

namespace MiniCompiler.Fuzz;

/// <summary>A text to start from.</summary>
/// <param name="Name">The file that it is written to.</param>
internal sealed record Seed(string Name, string Text)
{
    /// <summary>The main program, if the text is one of its modules.</summary>
    public Seed? Importer { get; init; }

    /// <summary>What commands need beside the file: the folder of a program's modules, or a lab's number.</summary>
    public string Context { get; init; } = ".";
}

/// <summary>Gathers the project's own examples, test cases and the programs in its manual.</summary>
internal static class Seeds
{
    private static readonly string[] Folders = ["examples", "bench/programs", "tests/cases", "tests/Compiler.Tests"];

    public static IEnumerable<Seed> Modula2()
    {
        var files = Files("*.mod").Concat(Files("*.def")).ToLookup(file =>
            file.Text.Contains("DEFINITION MODULE") || file.Text.Contains("IMPLEMENTATION MODULE"));
        var modules = files[true].Select(module => module with
        {
            Importer = files[false].FirstOrDefault(program => program.Context == module.Context
                && program.Text.Contains(Path.GetFileNameWithoutExtension(module.Name))),
        });
        return [.. files[false], .. modules, .. FromManual("modula2", "Manual.mod")];
    }

    public static IEnumerable<Seed> Pli() => [.. Files("*.pli"), .. FromManual("pli", "Manual.pli")];

    public static IEnumerable<Seed> Fragments() => Named(
        "fragment.txt",
        "a + b * (c - d)",
        "x := -(a + b DIV 10) * y MOD b - x",
        "i := a + b * c;\nIF (i > 0) AND (y < x + 10) THEN\nx := 1;\n"
            + "ELSIF NOT (a = b) THEN\ny := 2;\nELSE\nx := 3;\nEND",
        "WHILE (i < 20) OR (a # b) DO\nA[i, j + 1] := A[j, i] * 2;\ni := i + 1;\nEND",
        "REPEAT\nA[i, B[2]] := -1;\ni := i - 1;\nUNTIL ~a",
        "if a < b then begin\nfor i := n downto 1 do\nn := n - i;\nend\nelse\nx := 1;",
        "FOR i := 1 TO n + 1 BY 2 DO\nA[i] := i;\nEND");

    public static IEnumerable<Seed> Poliz() => Named(
        "poliz.txt",
        "AB@CD*++",
        "A i j 1 + 2 [ a NOT :=",
        "i 20 < 13 JF i i 1 + := 1 JMP",
        "a b < 11 УПЛ x a := 14 БП x b := i 1 := a 14 JF");

    public static IEnumerable<Seed> Grammars() => Named(
        "grammar.txt",
        [
            .. Workbench(automata: false),
            "S->aSb|A'|ε\nA'->'('A'|b",
            "<a list> ::= <item> [\",\" <a list>]\n<item> ::= a | ... | d",
            "List = Item {\",\" Item} . (* Wirth's *)\nItem = \"a\" | \"(\" [List] \")\" .",
            "S -> a S | b A\nA -> a | b S | ε",
        ]);

    /// <summary>Grammars with tokens or attributes. The context of each is a text of its language.</summary>
    public static IEnumerable<Seed> Languages() =>
    [
        new("L.grammar", File.ReadAllText(Repository.PathOf("examples/workbench/Calc.grammar")))
        {
            Context = "let x = 2; print x * (y + 1.5);",
        },
        new("L.grammar", """
            LANGUAGE L IGNORECASE .
            TOKENS name "a name" = /[a-zа-я]+/ . digits = /[0-9]+/ BEFORE ".." | /'[^']*'/ .
            SYMBOLS Becomes = ":=" | "=" .
            COMMENTS FROM "(*" TO "*)" NESTED .
            UNRESERVED "stop" .
            PRODUCTIONS
            P = S {";" S} endOfText .
            S = &(":=") to:name ":=" digits ".." -> Set | "stop" | "if" S [!() "else" S] .
            """)
        {
            Context = "я := 1..; if stop (* x *) else stop",
        },
        new("binary.txt", """
            S → L1.L2 δ(S) = δ(L1) + δ(L2)/2^l(L2)
            L1 → L2B l(L1) = l(L2) + 1, δ(L1) = 2 ∗ δ(L2) + δ(B)
            L → B δ(L) = δ(B), l(L) = 1
            B → 0 δ(B) = 0
            B → 1 δ(B) = if length("a" || 1) > 1 and true then 1 else 1 mod 0
            """)
        {
            Context = "10.01",
        },
    ];

    public static IEnumerable<Seed> Expressions() => Named(
        "expression.txt", "(a|b)*abb", @"[+-]?[0-9]+(\.[^a-z]*)?", "a(ε|b+)∅|c", "(a+b)·(a b)* + !", "(a* b? | c)+ a");

    public static IEnumerable<Seed> Automata() => Named(
        "automaton.txt",
        [
            .. Workbench(automata: true),
            .. Workbench(automata: true).Select(text => Converted(text, "automaton -")),
            .. Workbench(automata: true).Select(text => Converted(text, "automaton - --format json")),
        ]);

    public static IEnumerable<Seed> Jflap() => Named(
        "machine.jff",
        [
            .. Workbench(automata: true).Select(text => Converted(text, "automaton - --format jff")),
            .. Workbench(automata: false).Take(3).Select(text => Converted(text, "grammar transform - --format jff")),
            Converted("", "regex a*|b --to regex --format jff"),
        ]);

    public static IEnumerable<Seed> Labs() => Variant.All.SelectMany((variant, index) =>
        RuleTests.Of(index + 1).SelectMany(rule => new[] { rule.Test.Text, variant.Sample })
            .Select(text => new Seed("lab.txt", text) { Context = $"{index + 1}" }));

    private static IEnumerable<Seed> Named(string name, params string[] texts) =>
        texts.Select(text => new Seed(name, text));

    private static IEnumerable<Seed> Files(string pattern) => Folders
        .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), pattern, SearchOption.AllDirectories))
        .Order(StringComparer.Ordinal)
        .Select(path => new Seed(Path.GetFileName(path), SourceDecoder.Decode(path, File.ReadAllBytes(path)).Text)
        {
            Context = Path.GetDirectoryName(path)!,
        });

    private static IEnumerable<Seed> FromManual(string language, string name) => MessageCatalogue.ReadAll()
        .Select(help => help.Right).OfType<MessageExample>()
        .Where(example => example.Language == language)
        .Select(example => new Seed(name, example.Source));

    private static IEnumerable<string> Workbench(bool automata) => Directory
        .GetFiles(Repository.PathOf("examples/workbench"), "*.txt").Order(StringComparer.Ordinal)
        .Select(path => Regex.Replace(File.ReadAllText(path), "(?m)^#.*\n", ""))
        .Where(text => text.StartsWith("sta", StringComparison.Ordinal) == automata);

    private static string Converted(string text, string command) => Ending.Of(command.Split(' '), text).Output;
}
