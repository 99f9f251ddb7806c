using MiniCompiler.Interpreter;
using MiniCompiler.IR;
using MiniCompiler.Semantics;

namespace MiniCompiler.Views;

/// <summary>
/// What <c>minic run --trace</c> prints: a line for each item, with its position and the stack after it, under the
/// name of its procedure and its line of source.
/// </summary>
internal sealed class RunTrace(TextWriter output)
{
    private (Procedure? Procedure, int CallDepth, int Line) heading;

    public void Write(RunStep step)
    {
        var (file, line) = (step.Place.File, step.Place.Line);
        if (heading != (step.Procedure, step.CallDepth, line))
            output.WriteLine(Table.Printable($"{step.Procedure.Name}, {file.Name}:{line}"));
        heading = (step.Procedure, step.CallDepth, line);

        var item = PolizPrinter.Text(step.Item);
        var stack = string.Join(' ', RunStep.TopOf(step.Stack));
        output.WriteLine(Table.Printable($"{step.Position,5}  {item,-18} {stack}".TrimEnd()));

        // The program's own output must come at the right step.
        output.Flush();
    }
}
