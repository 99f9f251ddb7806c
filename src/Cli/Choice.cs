using System.CommandLine;
using System.CommandLine.Parsing;
using MiniCompiler.Views;

namespace MiniCompiler.Cli;

/// <summary>Options and arguments whose value is one of a few words.</summary>
internal static class Choice
{
    private const int LongestListInUsage = 32;

    /// <summary>If it is left out, its value is <c>default(T)</c>.</summary>
    public static Option<T> Option<T>(string name, string description, params (string Word, T Value)[] choices)
    {
        var option = new Option<T>(name)
        {
            Description = description,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result => Parse(result, name, choices),
        };

        // In the help, a long list would be cut in the middle of a word.
        if (choices.Sum(choice => choice.Word.Length + 1) > LongestListInUsage)
        {
            option.HelpName = "name";
            option.Description = $"{description}. One of {string.Join(", ", Words(choices))}";
        }
        option.CompletionSources.Clear();
        option.CompletionSources.Add(Words(choices));
        return option;
    }

    /// <summary>An option without a value: it never takes the next word for one.</summary>
    public static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Argument<T> Argument<T>(string name, string description, params (string Word, T Value)[] choices)
    {
        var argument = new Argument<T>(name)
        {
            Description = description,
            HelpName = name,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result => Parse(result, $"the {name}", choices),
        };
        argument.CompletionSources.Clear();
        argument.CompletionSources.Add(Words(choices));
        return argument;
    }

    /// <summary><c>--format</c>: text, which is the default, or one of the given formats.</summary>
    public static Option<OutputFormat> Format(params OutputFormat[] others) => Option(
        "--format",
        "How to write the result; the default is text",
        [("text", OutputFormat.Text), .. others.Select(format => (format.ToString().ToLowerInvariant(), format))]);

    public static Option<Alphabet> Names() => Option(
        "--names", "With cyrillic, the course's own letters: УПЛ and БП in POLIZ, and А, З, Ц and Е in lab 6",
        ("latin", Alphabet.Latin), ("cyrillic", Alphabet.Cyrillic));

    private static string[] Words<T>((string Word, T Value)[] choices) => Array.ConvertAll(choices, each => each.Word);

    private static T? Parse<T>(ArgumentResult result, string name, (string Word, T Value)[] choices)
    {
        var given = result.Tokens[^1].Value;
        foreach (var (word, value) in choices)
        {
            if (word.Equals(given, StringComparison.OrdinalIgnoreCase))
                return value;
        }
        result.AddError($"{name} cannot be '{given}': choose from {string.Join(", ", Words(choices))}");
        return default;
    }
}
