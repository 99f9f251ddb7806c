namespace MiniCompiler.Exercises;

/// <summary>All that can be wrong with a task itself, beyond the notation of its parts.</summary>
internal static class TaskMessages
{
    public static NotationException NoVersion(Location line, int version) =>
        Error(line, $"a task starts with the line 'minic task {version}'");

    public static NotationException LaterVersion(Location line, int version) =>
        Error(line, $"this minic reads tasks of version {version} only", "install a later minic");

    public static NotationException NoPart(Location line) =>
        Error(line, "this line is neither 'name: value' nor a heading such as '== grammar'");

    public static NotationException Twice(Location name) => Error(name, "the task has this part already");

    public static NotationException Lacks(Location task, string part) =>
        Error(task, $"a task of this kind needs the part '{part}'", $"add the line '== {part}', and its text below");

    public static NotationException UnknownKind(Location place, string name) => Error(
        place, $"there is no kind {Reading.Quote(name)}",
        Spelling.Suggest(name, Catalogue.Kinds.Select(kind => kind.Name)) is { } meant
            ? $"did you mean '{meant}'?"
            : "'minic exercise list' shows them");

    public static NotationException NotOneOf(Location place, string part, string[] words) =>
        Error(place, $"'{part}' is one of {string.Join(", ", words)}");

    public static NotationException NoNumber(Location place, string part, int most) =>
        Error(place, $"'{part}' is a whole number of at most {most}");

    public static NotationException NotDerived(Location word) => Error(word, "the grammar does not derive this word");

    public static NotationException NotAmbiguous(Location grammar, int length) =>
        Error(grammar, $"no word of up to {length} symbols has two trees in this grammar");

    public static NotationException TooFewWords(Location grammar) =>
        Error(grammar, "too few short words are in this language, or outside it");

    public static NotationException HasArrays(Location fragment) =>
        Error(fragment, "the course has no tetrads or triads for arrays, so an answer could not be marked");

    public static NotationException NoValue(Location poliz, string reason) =>
        Error(poliz, $"this POLIZ has no value: {reason}");

    public static NotationException TooLarge(Location task, LimitException stop) =>
        Error(task, $"the task is too large to be marked: {stop.Message}");

    /// <summary>The teacher's own key, or minic's, does not pass.</summary>
    public static NotationException KeyFails(Location task, Verdict verdict) =>
        Error(task, $"the task's own solution gets {verdict.Score} points",
            verdict.Feedback is [var first, ..] ? first : null);

    private static NotationException Error(Location place, string message, string? hint = null) =>
        new(Diagnostic.Error("bad-task", place, message, hint));
}
