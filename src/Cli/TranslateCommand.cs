using System.CommandLine;
using MiniCompiler.Fragments;
using MiniCompiler.Interpreter;
using MiniCompiler.Text;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic translate 'FRAGMENT'</c>: the course's exercises on POLIZ, tetrads and code productions.</summary>
internal sealed class TranslateCommand(Terminal terminal)
{
    private readonly Argument<string> text = new("fragment") { Description = "An expression, or statements" };

    private readonly Option<OperatorOrder> order = Choice.Option(
        "--from", "The form that the fragment is in; the default is infix",
        ("infix", OperatorOrder.Infix), ("poliz", OperatorOrder.Postfix), ("prefix", OperatorOrder.Prefix));

    private readonly Option<FragmentForm> form = Choice.Option(
        "--to", "What to translate it to; the default is poliz",
        ("poliz", FragmentForm.Poliz), ("prefix", FragmentForm.Prefix), ("infix", FragmentForm.Infix),
        ("tetrads", FragmentForm.Tetrads), ("triads", FragmentForm.Triads), ("asm", FragmentForm.Asm));

    private readonly Option<bool> trace = new("--trace", "--steps")
    {
        Description = "Show the stack of the Samelson-Bauer algorithm, step by step",
        Arity = ArgumentArity.Zero,
    };

    private readonly Option<string?> run = new("--run")
    {
        Description = "Interpret the POLIZ from these values, such as a=2,b=7; the other variables are 0",
        HelpName = "values",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<Alphabet> names = Choice.Names();
    private readonly OutputOptions output =
        new(OutputFormat.Json, OutputFormat.Markdown, OutputFormat.Latex, OutputFormat.Html);

    public static Command Create(Terminal terminal)
    {
        var it = new TranslateCommand(terminal);
        var command = new DocumentedCommand(
            "translate", "Translate a fragment to POLIZ, tetrads, triads or 8086 code.",
            "minic translate 'a+b*(c-d)' --trace",
            "minic translate 'WHILE j<20 DO j:=j+1 END' --to tetrads",
            "minic translate 'AB@CD*++' --from poliz --run A=1,B=2,C=3,D=4")
        {
            it.text, it.order, it.form, it.trace, it.run, it.names, it.output.Format, it.output.File,
        };
        command.SetAction(it.Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var messages = new DiagnosticRenderer(terminal.Error, terminal.UsesColour);
        try
        {
            var fragment = new Fragment(parsed.GetRequiredValue(text), parsed.GetValue(order));
            if (fragment.Reading is { } reading)
                terminal.Error.WriteLine($"fragment: note: read as {reading}");
            fragment.Warnings.ForEach(messages.Write);
            terminal.Error.Flush();
            return Translate(fragment, parsed);
        }
        catch (FragmentException mistake)
        {
            messages.Write(mistake.Diagnostic);
            return ExitStatus.BadInput;
        }
    }

    private int Translate(Fragment fragment, ParseResult parsed)
    {
        var traces = parsed.GetValue(trace) || output.FormatOf(parsed) == OutputFormat.Html;
        var view = new FragmentView(fragment, parsed.GetValue(form), traces, parsed.GetValue(names));
        var result = parsed.GetResult(run) is null
            ? null
            : new FragmentRun(fragment.ToProgram(parsed.GetValue(run) ?? ""), parsed.GetValue(names));
        output.Write(parsed, [], terminal, writer => Write(writer, view, result, parsed));

        if (result?.Error is not { } error)
            return ExitStatus.Done;
        terminal.Out.Flush();
        terminal.Error.WriteLine(error);
        return RunError.Status;
    }

    private void Write(TextWriter writer, FragmentView view, FragmentRun? run, ParseResult parsed)
    {
        var format = output.FormatOf(parsed);
        if (format == OutputFormat.Html)
        {
            writer.Write(FragmentPage.Of(output.TitleOf(parsed), view, run));
            return;
        }
        if (format == OutputFormat.Json)
        {
            Json.WriteObject(writer, json =>
            {
                view.WriteProperties(json);
                run?.WriteProperties(json);
            });
            return;
        }
        view.Write(writer, format);
        if (run is not null)
            writer.WriteLine();
        run?.Write(writer, format);
    }
}
