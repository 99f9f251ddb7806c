using MiniCompiler.Text;

namespace MiniCompiler.Parser.Pli;

/// <summary>What the preprocessor has only so much of.</summary>
internal enum PreprocessorLimit { Includes, Rescans, Depth, Characters, Steps }

/// <summary>The messages about options, further files and the preprocessor.</summary>
internal static class PliSourceMessages
{
    public static Diagnostic BadMargins(Location place) => Diagnostic.Error(
        "pli-bad-option", place, $"MARGINS needs two rising columns from 1 to {Margins.WidestLine}",
        "those of a card are MARGINS(2,72)");

    public static Diagnostic BadLimits(Location place) =>
        Diagnostic.Error("pli-bad-option", place, "LIMITS takes FIXEDDEC(15) or (31), and FIXEDBIN(31) or (63)");

    public static Diagnostic IgnoredOption(Location place) => Diagnostic.Warning(
        "pli-option-ignored", place, $"the option {TextAt(place)} is ignored, so results may differ from IBM's");

    public static Diagnostic NoInclude(IncludeName name) => Diagnostic.Error(
        "pli-include", name.Place, $"there is no file '{name.Member}' to include",
        "put it beside this file, or name its folder with -I");

    public static Diagnostic IncludeForbidden(IncludeName name) =>
        Diagnostic.Error("pli-include", name.Place, "this program is not allowed to include files");

    public static Diagnostic TwoFiles(string procedure, SourceFile first, SourceFile second) => Diagnostic.Error(
        "pli-include", new Location(second, default), $"the procedure '{procedure}' is both here and in {first.Name}",
        "give the file that is meant the procedure's name");

    public static Diagnostic Unreadable(Location place) => Error(
        place, place.Span.Length == 0
            ? "the file ends inside a statement of the preprocessor, or before its %END"
            : $"the preprocessor did not expect '{TextAt(place)}' here");

    public static Diagnostic NotForPreprocessor(Location place) =>
        Error(place, "the preprocessor cannot carry this out", "it knows whole numbers, strings and simple statements");

    public static Diagnostic Undeclared(Location place) => Error(
        place, $"the preprocessor does not know '{TextAt(place)}'", "declare it with %DECLARE as FIXED or CHARACTER");

    public static Diagnostic NoLabel(Location place) =>
        Error(place, "the preprocessor finds nowhere to go from here", "a label must be in this group or one round it");

    public static Diagnostic NoNumber(Location place, string text) =>
        Error(place, $"the preprocessor needs a whole number here, not '{text}'");

    public static Diagnostic NoResult(Location place) =>
        Error(place, "this has no value: it divides by zero, overflows or reaches outside a string");

    public static Diagnostic NoReturn(Location place) => Error(place, "this procedure has ended without a value");

    public static Diagnostic WrongArguments(Location place) =>
        Error(place, $"'{TextAt(place)}' has more arguments than parameters");

    public static Diagnostic OpenArguments(Location place) =>
        Error(place, $"the arguments of '{TextAt(place)}' have no closing bracket");

    public static Diagnostic Note(Location place, string text, bool isError) =>
        isError ? Diagnostic.Error("pli-note", place, text) : Diagnostic.Warning("pli-note", place, text);

    public static Diagnostic Beyond(PreprocessorLimit limit, int most, Location place) => Error(place, limit switch
    {
        PreprocessorLimit.Includes => $"files include each other more than {most} deep",
        PreprocessorLimit.Rescans => $"a name is replaced more than {most} times over, perhaps by itself",
        PreprocessorLimit.Depth => $"the preprocessor's calls and expressions nest more than {most} deep",
        PreprocessorLimit.Characters => $"the preprocessor has made more than {most} characters",
        _ => $"the preprocessor has not ended after {most} steps",
    });

    private static Diagnostic Error(Location place, string message, string? hint = null) =>
        Diagnostic.Error("pli-preprocessor", place, message, hint);

    private static string TextAt(Location place) => place.File.TextOf(place.Span);
}
