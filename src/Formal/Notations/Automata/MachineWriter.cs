using MiniCompiler.Formal.Grammars;
using MiniCompiler.Formal.Transducers;
using MiniCompiler.Formal.Turing;
using static MiniCompiler.Formal.Notations.AutomatonWriter;

namespace MiniCompiler.Formal.Notations;

/// <summary>Prints a finite transducer or a Turing machine as a list of moves that reads back.</summary>
internal static class MachineWriter
{
    public static string KindOf(FiniteTransducer transducer) => transducer.IsMoore ? "moore" : "mealy";

    public static string KindOf(TuringMachine machine) => machine.Ends is null ? "turing" : "lba";

    public static string[] Heading(string kind) => [$"machine: {kind}", $"version: {Declarations.Version}"];

    public static IEnumerable<string> Lines(FiniteTransducer transducer) =>
    [
        .. Heading(KindOf(transducer)),
        Declaration("states", transducer.States),
        Declaration("start", [transducer.Start]),
        .. Optional("accept", transducer.Accepting),
        .. (transducer.IsMoore ? transducer.States : [])
            .Select(state => $"output: {Name(state)} / {Output(transducer.OutputOf(state))}"),
        .. transducer.Moves.Select(move =>
            $"{Name(move.From)} {(move.Input?.Contains('/') == true ? Name(move.Input) : Input(move.Input))} "
            + $"-> {Name(move.To)}{(transducer.IsMoore ? "" : $" / {Output(move.Output)}")}"),
    ];

    public static IEnumerable<string> Lines(TuringMachine machine) =>
    [
        .. Heading(KindOf(machine)),
        Declaration("start", [machine.Start]),
        .. Optional("accept", machine.Accepting),
        .. Optional("alphabet", machine.DeclaredAlphabet),
        Declaration("blank", [machine.Blank]),
        .. Optional("ends", machine.Ends is var (left, right) ? [left, right] : []),
        .. machine.Moves.Select(Line),
    ];

    public static string Line(TuringMove move) => string.Join(
        ' ',
        [
            FieldLine.Write(move.From),
            .. move.Heads.Select(head => head.IsNegated ? $"!{FieldLine.Write(head.Read!)}" : TapeSymbol(head.Read)),
            "->",
            FieldLine.Write(move.To),
            .. move.Heads.Select(head => TapeSymbol(head.Write)),
            .. move.Heads.Select(head => head.Letter),
        ]);

    public static string Output(Word word) => word is [] ? "ε" : string.Join(' ', word.Select(each => Name(each.Name)));

    /// <summary>In a transducer a slash comes before an output.</summary>
    public static string Name(string name) => name.Contains('/') ? Quoting.Write(name) : FieldLine.Write(name);

    private static string TapeSymbol(string? symbol) =>
        symbol is null ? "~" : symbol is "~" or ['!', _, ..] ? Quoting.Write(symbol) : FieldLine.Write(symbol);

    private static string[] Optional(string keyword, IReadOnlyList<string> names) =>
        names is [] ? [] : [Declaration(keyword, names)];
}
