using System.Runtime.CompilerServices;
using System.Text;

namespace MiniCompiler.IR;

/// <summary>
/// What a pass is given: the routine, what is known of the machine and of the program, and a place for reasons.
/// </summary>
internal sealed class PassContext(
    Routine routine, MachineDescription machine, CallGraph graph, Summaries summaries, RoutineHistory? history)
{
    private readonly TetradPrinter? printer = history?.Printer;
    private List<Reason> reasons = [];
    private bool hasChanged;

    public Routine Routine { get; } = routine;

    public MachineDescription Machine { get; } = machine;

    public CallGraph Graph { get; } = graph;

    public Summaries Summaries { get; } = summaries;

    public bool IsWatched => printer is not null;

    /// <summary>
    /// A pass reports each change. Unless somebody is watching, the text of the reason is never even built.
    /// </summary>
    public void Changed(Tetrad tetrad, [InterpolatedStringHandlerArgument("")] ReasonText reason)
    {
        hasChanged = true;
        if (printer is not null)
            reasons.Add(new Reason(tetrad.Id, tetrad.Origin, reason.ToString()));
    }

    /// <summary>For a change that needs no reason.</summary>
    public void Changed() => hasChanged = true;

    /// <returns>Whether the pass has changed anything.</returns>
    public bool EndPass(Pass pass)
    {
        var changed = hasChanged;
        hasChanged = false;
        if (history is not null)
        {
            history.Passes.Add(
                new PassRecord(pass.Name, pass.Summary, changed ? history.Printer.Tetrads() : null, reasons));
            reasons = [];
        }
        return changed;
    }

    [InterpolatedStringHandler]
    internal readonly ref struct ReasonText
    {
        private readonly TetradPrinter? printer;
        private readonly StringBuilder? text;

        public ReasonText(int literalLength, int formattedCount, PassContext context, out bool isWanted)
        {
            printer = context.printer;
            isWanted = printer is not null;
            text = isWanted ? new StringBuilder(literalLength + 4 * formattedCount) : null;
        }

        public void AppendLiteral(string literal) => text!.Append(literal);

        public void AppendFormatted(object? value) => text!.Append(value switch
        {
            Tetrad { Opcode: Opcode.Phi or Opcode.Parameter, Variable: { } of } tetrad =>
                $"{of.Variable} ({printer!.NameOf(tetrad)})",
            Address address => address.Variable.Name,
            Operand operand => printer!.NameOf(operand),
            Block block => printer!.LabelOf(block),
            _ => value?.ToString(),
        });

        public override string ToString() => text!.ToString();
    }
}
