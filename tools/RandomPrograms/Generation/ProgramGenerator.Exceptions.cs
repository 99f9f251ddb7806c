// The abrupt ways out of a procedure, which are HALT, RAISE and a stack overflow, and the handlers that catch them.
// What is written just before one must be seen after it, and no caller's variable may have changed that should not.
namespace MiniCompiler.RandomPrograms.Generation;

internal sealed partial class ProgramGenerator
{
    /// <summary>For all handlers together, so that the program ends.</summary>
    private const int MostRetries = 8;

    private static Code Retry => new($"IF retries < {MostRetries} THEN INC(retries); RETRY END;") { IsOptional = true };

    private static Code NoteWhatWasCaught => new(
        "IF EXCEPTIONS.IsCurrentSource(source) THEN Mix(EXCEPTIONS.CurrentNumber(source)) "
            + $"ELSE Print('{CaughtCheck}') END;");

    /// <summary>Its frame is larger than any stack.</summary>
    private static Code Overflowing => Code.OwnedBy("Overflow", new Code(
        "PROCEDURE Overflow(i: INTEGER); VAR huge: ARRAY [0..299999999] OF CHAR;",
        new Code("BEGIN huge[i BAND 7] := 'x' END Overflow;")));

    // IF condition THEN assignments; observations; HALT END, with no branch between THEN and the end.
    private Code? Abandon(Context context)
    {
        if (!hasHandlers && !mayHalt)
            return null;
        List<Code> steps = [];
        var own = context.Routine.Parameters;
        for (var count = dice.Between(0, 3); count > 0; count--)
        {
            // A global of a parameter's kind may be what was passed for it.
            var roots = own is [] || dice.Percent(20) ? context.Variables : [dice.Pick(own)];
            var writers = dice.Percent(70) ? roots : context.Variables.FindAll(each => each.Kind == roots[0].Kind);
            if (Part(context, writers) is { IsWritable: true } target)
                steps.Add(Code.Statement($"{target.Text} := {Constant(target.Kind)}"));
            if (Part(context, roots) is { } seen)
                steps.Add(Code.Compound(Checksum(context, seen)));
        }

        var condition = Condition(context, dice.Between(0, 1));
        if (mayHalt && (!hasHandlers || dice.Percent(25)))
            return Code.If($"(round = rounds) AND {condition}", [.. steps, new("Print('halt'); HALT(0);")]);
        var raise = Code.Statement($"EXCEPTIONS.RAISE(source, {dice.Between(0, 9)}, '')");
        return Code.If($"(round > 1) AND {condition}", [.. steps, raise]);
    }

    /// <summary>A number or a character in one of these variables, if there is one.</summary>
    private Variable? Part(Context context, IEnumerable<Variable> roots)
    {
        var place = dice.Pick([.. roots]);
        bool IsPlain(Kind kind) => kind is WholeKind or OrdinalKind or RealKind;
        if (!place.Kind.Leads(IsPlain, MostSelectors))
            return null;
        for (var selectors = MostSelectors - 1; !IsPlain(place.Kind); selectors--)
            place = Select(context, place, part => part.Leads(IsPlain, selectors), depth: 0);
        return place;
    }

    private Code? OverflowInLoop(Context context) => mayOverflowStack && Trips(context) is { } trips
        ? OverflowInLoop(context, Place(context, kind => kind is WholeKind, depth: -1, writable: true)!, trips)
        : null;

    // A loop that changes a variable, and may be cut short by a call that has no other effect.
    private Code OverflowInLoop(Context context, Variable target, int trips)
    {
        var counter = Helper(context, Integer);
        return Code.Compound(
            new($"FOR {counter} := 1 TO {trips} DO",
                Code.Statement($"{target.Text} := {Constant(target.Kind)}"),
                Code.If($"(round > 1) AND ({counter} = {dice.Between(1, trips)})", new Code("Overflow(round);"))),
            Code.End);
    }

    /// <summary>It calls such a loop, and its handler looks at the global that the loop has changed.</summary>
    private Code OverflowCatcher(ref Context outer)
    {
        var (name, inner, variableSection) = (NewName("P"), NewName("P"), new Code("VAR"));
        var context = new Context(new Routine(variableSection, result: null, budget: 0), outer.Variables, []);
        var global = dice.Pick(globals.FindAll(each => each.Kind is WholeKind));
        var loop = OverflowInLoop(context, global, trips: dice.Between(2, 20));
        outer = outer with { Callees = outer.Callees.Add(new(name, new([], null), Cost: 40) { IsGlobal = true }) };
        return Code.OwnedBy(name,
            new($"PROCEDURE {name};", new($"PROCEDURE {inner};", variableSection), new("BEGIN", loop)),
            new($"END {inner}; BEGIN {inner}"),
            new("EXCEPT", NoteWhatWasCaught, Checksum(context, global)), new($"RETURN END {name};"));
    }

    private Code Handler(Context context, List<Variable> own)
    {
        var withoutRisk = new Routine(context.Routine.Declarations, context.Routine.Result, budget: 0);
        var calm = new Context(withoutRisk, context.Variables, []);
        List<Code> steps = [NoteWhatWasCaught, .. ChecksumsOnLeaving(calm, own)];
        if (dice.Percent(30))
            steps.AddRange(Block(context.Inner(), dice.Between(1, 2)));
        if (dice.Percent(30))
            steps.Add(Retry);

        // Without a RETURN the exception goes on to the next handler.
        return new("EXCEPT", [.. steps, Code.Free(dice.Percent(90) ? Return(calm) : "Mix(0)")]);
    }

    private IEnumerable<Code> EndOfModule()
    {
        if (hasHandlers && dice.Percent(60))
            yield return new("EXCEPT", NoteWhatWasCaught, Code.Statement("Report"), Retry);
        if ((hasHandlers || mayHalt) && dice.Percent(50))
            yield return new("FINALLY Report");
    }
}
