using MiniCompiler.IR;

namespace MiniCompiler.CodeGen.X64;

/// <summary>A row of <see cref="Productions"/>: a pattern of tetrads, with a template or else with code.</summary>
internal sealed class Production
{
    private readonly Action<Emitter, Tetrad>? emit;
    private readonly Func<Tetrad, bool>? when;

    /// <param name="when">What the tetrad must meet beyond its opcode.</param>
    public Production(Opcode opcode, string pattern, string template, Func<Tetrad, bool>? when = null) =>
        (Opcode, Pattern, Template, this.when) = (opcode, pattern, new Template(template), when);

    public Production(Opcode opcode, string pattern, Action<Emitter, Tetrad> emit, Func<Tetrad, bool>? when = null) =>
        (Opcode, Pattern, this.emit, this.when) = (opcode, pattern, emit, when);

    public Opcode Opcode { get; }

    public string Pattern { get; }

    /// <summary>Null for a row that needs code.</summary>
    public Template? Template { get; }

    /// <summary>What the registers of the tetrad must meet.</summary>
    public Func<Tetrad, Operands, bool>? WhenPlaced { get; init; }

    /// <summary>It covers several tetrads, needs allocated registers, or is for a tetrad that a pass makes.</summary>
    public bool IsForO2 { get; init; }

    public bool Matches(Tetrad tetrad, Operands operands) =>
        when?.Invoke(tetrad) != false && WhenPlaced?.Invoke(tetrad, operands) != false;

    public void Apply(Emitter emitter, Tetrad tetrad)
    {
        if (Template is null)
            emit!(emitter, tetrad);
        else
            emitter.Templates.FillIn(Template, tetrad);
    }
}
