using System.Text.RegularExpressions;

namespace MiniCompiler.Exercises;

/// <summary>A derivation as a student wrote it, as far as each step follows from the one before.</summary>
/// <param name="Forms">From the start symbol on.</param>
/// <param name="Fault">What is wrong with the step after the last form, if there is one.</param>
internal sealed partial record WrittenDerivation(List<Word> Forms, string? Fault)
{
    public const string Example = "S => a S b => a b";

    public static string Text(ParseTree tree, bool isRightmost, Budget budget) => string.Join(
        " => ", tree.Derivation(isRightmost, budget).Select(step => $"{step.Form}").Prepend($"{tree.Symbol}"));

    /// <summary>Reads forms with arrows between them, or the numbers of the rules.</summary>
    public static WrittenDerivation Read(string text, Grammar grammar, bool isRightmost, Budget budget)
    {
        List<Word> forms = [[grammar.Start]];
        var isNumbers = Numbers().IsMatch(text);
        var steps = isNumbers
            ? text.Split([' ', ',', '\n'], StringSplitOptions.RemoveEmptyEntries)
            : [.. Arrow().Split(text.TrimEnd('.')).Select(form => form.Trim()).Where(form => form != "")];
        foreach (var step in isNumbers
            ? steps
            : steps.SkipWhile((form, index) => index == 0 && form == $"{grammar.Start}"))
        {
            var (form, place) = (forms[^1], PlaceOfNext(forms[^1], isRightmost));
            budget.Store(form.Count * grammar.Rules.Count);
            var written = isNumbers ? null : FormReader.Read(step, grammar.Symbols, budget);
            var next = place is not { } at ? null : grammar.RulesOf(form[at])
                .Where(rule => !isNumbers || $"{rule.Number}" == step)
                .Select(rule => Replaced(form, at, rule)).FirstOrDefault(each => isNumbers || each.Equals(written));
            if (next is null)
                return new(forms, $"Step {forms.Count}, from {Spell.Word(form)}, {Why(form, written, step)}.");
            forms.Add(next);
        }
        return new(forms, null);

        string Why(Word form, Word? written, string step)
        {
            var side = isRightmost ? "rightmost" : "leftmost";
            var isAnother = form.Index().Any(each =>
                grammar.RulesOf(each.Item).Any(rule => Replaced(form, each.Index, rule).Equals(written)));
            return written is null ? $"cannot be by rule {step}: that is no rule of the {side} nonterminal"
                : isAnother ? $"replaces a nonterminal that is not the {side} one"
                : $"does not give {Spell.Word(written)} by one rule";
        }
    }

    /// <summary>A line that starts with an arrow, or follows one, goes on with the derivation before it.</summary>
    public static List<string> Separate(Submission answer)
    {
        List<string> texts = [];
        foreach (var text in answer.Lines.Select(line => Label().Replace(line.Text, "")))
        {
            var goesOn = texts is [.., var last]
                && (Arrow().Match(text) is { Success: true, Index: 0 } || Arrow().Split(last)[^1].Trim() == "");
            if (goesOn)
                texts[^1] += $" {text}";
            else if (text != "")
                texts.Add(text);
        }
        return texts;
    }

    private static int? PlaceOfNext(Word form, bool isRightmost) =>
        form.Index().Where(each => each.Item.IsNonterminal).Select(each => (int?)each.Index) is var places
            && isRightmost
            ? places.LastOrDefault()
            : places.FirstOrDefault();

    private static Word Replaced(Word form, int place, Rule rule) => form[..place] + rule.Right + form[(place + 1)..];

    [GeneratedRegex(@"=>|->|[⇒→⟹⟶⊢\n]")]
    private static partial Regex Arrow();

    [GeneratedRegex(@"^[0-9][0-9,\s]*$")]
    private static partial Regex Numbers();

    // Such as "1)" or "Left parse:".
    [GeneratedRegex(@"^([0-9]+[).]\s|\p{L}{3}[\p{L}0-9 ]*:\s*)")]
    private static partial Regex Label();
}
