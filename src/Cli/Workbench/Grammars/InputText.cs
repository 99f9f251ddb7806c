using System.CommandLine;
using MiniCompiler.Formal.Languages;
using MiniCompiler.Formal.Parsing;
using MiniCompiler.Text;

namespace MiniCompiler.Cli;

/// <summary>What a command parses: a word or a text, given as an argument or in a file.</summary>
internal sealed class InputText
{
    private readonly Argument<string?> word = new("word")
    {
        Description = "Its symbols, with blanks where needed; '' is ε. For a grammar with tokens, real text",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> file = Options.Value("--input", "file", "Take the word or text from this file");

    public Symbol[] Symbols => [word, file];

    /// <summary>Says where a text is rejected, or that its tree is not the only one.</summary>
    public static void Report(Job job, ScannedText text, ParseOutcome outcome)
    {
        if (outcome.Tree is null)
        {
            var error = text.ErrorOf(outcome);
            var given = error.Location.File.Text;
            job.Messages.Add(
                File.Exists(given) ? error with { Hint = $"for that file's text, write --input {given}" } : error);
        }
        WarnOfAmbiguity(job, outcome, text.PlaceOf(0));
    }

    public static void WarnOfAmbiguity(Job job, ParseOutcome outcome, Location place)
    {
        if (outcome.IsAmbiguous)
        {
            job.Messages.Add(Diagnostic.Warning(
                "two-trees", place, "the input has more than one tree, and this result is that of the first found",
                "'minic grammar ambiguity --word' shows two of them"));
        }
    }

    /// <summary>Null if neither was given.</summary>
    public SourceFile? Read(Job job, string grammarPath) => (job.Parsed.GetValue(word), job.Get(file)) switch
    {
        (null, null) => null,
        ({ } text, null) => new SourceFile("text", text),
        (null, "-") when grammarPath == "-" =>
            throw new UsageException("the grammar and the text cannot both be the standard input"),
        (null, { } path) => job.Open(path).File,
        _ => throw new UsageException("a word and --input exclude each other"),
    };
}
