using MiniCompiler.Lexer;
using MiniCompiler.Text;

namespace MiniCompiler.Parser.Pli;

/// <summary>The first error ends the preprocessor's work.</summary>
internal sealed class PreprocessorException(Diagnostic reason) : Exception(reason.Message)
{
    public Diagnostic Reason => reason;
}

/// <summary>Whether a name is replaced in the text, and whether the names in its value are in turn.</summary>
internal enum Activity { None, Scan, Rescan }

internal sealed record MacroProcedure(ProcedureSyntax Syntax, MacroProgram Home);

/// <summary>What the preprocessor knows, and how much it has used up.</summary>
internal sealed class MacroState
{
    private readonly int[] used = new int[Enum.GetValues<PreprocessorLimit>().Length];

    public NameTable Names { get; } = new();

    /// <summary>The kind of a variable's value never changes.</summary>
    public Dictionary<Name, MacroValue> Globals { get; } = [];

    public Dictionary<Name, MacroProcedure> Procedures { get; } = [];

    public Dictionary<Name, Activity> Activities { get; } = [];

    public int Counter { get; set; }

    public void Use(PreprocessorLimit limit, int amount, Location place)
    {
        var most = limit switch
        {
            PreprocessorLimit.Includes => 32,
            PreprocessorLimit.Rescans => 64,
            PreprocessorLimit.Depth => 500,
            PreprocessorLimit.Characters => 32_000_000,
            _ => 5_000_000,
        };
        if ((used[(int)limit] += amount) > most)
            throw new PreprocessorException(PliSourceMessages.Beyond(limit, most, place));
    }

    /// <summary>Goes one level deeper, until the result is disposed of.</summary>
    public Level Enter(PreprocessorLimit limit, Location place)
    {
        Use(PreprocessorLimit.Steps, 1, place);
        Use(limit, 1, place);
        return new Level(used, limit);
    }

    public readonly ref struct Level(int[] used, PreprocessorLimit limit)
    {
        public void Dispose() => used[(int)limit]--;
    }
}
