using System.CommandLine;

namespace MiniCompiler.Cli;

/// <summary><c>minic grammar</c>: a subcommand for each question about a grammar.</summary>
internal static class GrammarCommand
{
    public static Command Create(Terminal terminal)
    {
        var language = new LanguageCommands(terminal);
        var tables = new TableCommands(terminal);
        var forms = new FormCommands(terminal);
        var descent = new DescentCommands(terminal);
        return new DocumentedCommand(
            "grammar", "Check, transform and parse by a grammar.", "minic grammar check expressions.txt")
        {
            language.Check(),
            language.Words(),
            language.Ambiguity(),
            new EqualsCommand(terminal).Create(),
            new TransformCommand(terminal).Create(),
            new CombineCommand(terminal).Create(),
            tables.First(),
            tables.Follow(),
            tables.Local(),
            tables.LL(),
            tables.LR(),
            tables.Precedence(),
            new ParseCommand(terminal).Create(),
            forms.Phrases(),
            forms.Tree(),
            new PumpCommand(terminal).Create(),
            new PumpCommand(terminal).CreateSplits(),
            PostCommand.Create(terminal),
            new AttributesCommand(terminal).Create(),
            descent.Diagram(),
            descent.Generate(),
        };
    }
}
