using System.CommandLine;
using MiniCompiler.Driver;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary><c>minic show PHASE FILE</c>: the result of one phase, or one of the compiler's permanent tables.</summary>
internal static class ShowCommand
{
    // In the order of the phases. The permanent tables need no program.
    private enum Subject
    {
        Tokens, Syntax, Symbols, Poliz, Tetrads, Triads, Optimized, Storage, Asm, Code, Terminals, Grammar, Productions,
    }

    public static Command Create(Terminal terminal)
    {
        (string Word, Subject)[] subjects = [.. Enum.GetValues<Subject>().Select(s => ($"{s}".ToLowerInvariant(), s))];
        var subject = Choice.Argument("phase", string.Join(", ", subjects.Select(each => each.Word)), subjects);
        var source = new SourceOptions();
        source.File.Arity = ArgumentArity.ZeroOrOne;
        source.File.Description += "; terminals, grammar and productions need none";
        var format = Choice.Format(OutputFormat.Json, OutputFormat.Markdown, OutputFormat.Latex);
        var all = Choice.Flag("--all", "Include the library's modules");
        var passes = Choice.Flag("--passes", "With 'optimized': what each pass changed, and why");
        var names = Choice.Names();
        var command = new DocumentedCommand(
            "show", "Print the result of one phase.",
            "minic show poliz Squares.mod", "minic show optimized Squares.mod --passes",
            "minic show asm Squares.mod -O0", "minic show grammar")
        {
            subject, source.File, format, all, passes, names, source.Compiling,
        };
        command.SetAction(parsed =>
        {
            var (shown, path, options) = (parsed.GetValue(subject), parsed.GetValue(source.File), source.Read(parsed));
            if (shown >= Subject.Terminals)
            {
                ShowPermanent(shown, path, options).Write(terminal.Out, parsed.GetValue(format));
                return ExitStatus.Done;
            }
            if (path is null)
                throw Help.Refuse(parsed, "name the file of the program to show");

            var inspection = new Inspection(SourceOptions.Analyse(path, options), parsed.GetValue(all))
            {
                Names = parsed.GetValue(names),
            };
            Show(shown, inspection, parsed.GetValue(passes))?.Write(terminal.Out, parsed.GetValue(format));
            terminal.Out.Flush();
            SourceOptions.Report(inspection.Compilation.Messages, terminal);
            return inspection.Compilation.HasErrors ? ExitStatus.BadInput : ExitStatus.Done;
        });
        return command;
    }

    private static PhaseView ShowPermanent(Subject subject, string? path, CompilationOptions options)
    {
        var frontEnd = path is null ? FrontEnd.Modula2 : SourceOptions.FrontEndOf(path);
        return subject switch
        {
            Subject.Terminals => PermanentViews.Terminals(frontEnd),
            Subject.Grammar => PermanentViews.Grammar(frontEnd),
            _ => PermanentViews.Productions(options.Target),
        };
    }

    // Null if errors keep the compiler from getting so far.
    private static PhaseView? Show(Subject subject, Inspection inspection, bool passes)
    {
        var compilation = inspection.Compilation;
        if (subject >= Subject.Poliz)
            compilation.RequireProgram();
        return subject switch
        {
            Subject.Tokens => ProgramViews.Tokens(inspection),
            Subject.Syntax => ProgramViews.Syntax(inspection),
            Subject.Symbols => ProgramViews.Symbols(inspection),
            _ when compilation.HasErrors => null,
            Subject.Poliz => ProgramViews.Poliz(inspection),
            _ => inspection.Record(compilation.Options.Code.Optimizes) is not { } recording ? null : subject switch
            {
                Subject.Tetrads => ProgramViews.Tetrads(inspection, recording),
                Subject.Triads => ProgramViews.Triads(inspection, recording),
                Subject.Optimized => ProgramViews.Optimized(inspection, recording, passes),
                Subject.Storage => ProgramViews.Storage(inspection, recording),
                Subject.Asm => ProgramViews.Assembly(inspection, recording),
                _ => ProgramViews.Code(inspection, recording),
            },
        };
    }
}
