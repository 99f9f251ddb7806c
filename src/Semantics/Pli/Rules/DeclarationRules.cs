using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// Gives variables their storage and their first values. That happens in the order of the text, except that a
/// declaration which uses a later one has that resolved first.
/// </summary>
internal static class DeclarationRules
{
    /// <summary>Tells whether the variable is sound. <paramref name="user"/> is where it is needed.</summary>
    public static bool Resolve(VariableSymbol symbol, Context user)
    {
        if (symbol.IsFaulty || symbol.Progress == Progress.Resolved)
            return !symbol.IsFaulty;
        if (symbol.Progress == Progress.Resolving)
            symbol.IsFaulty = user.Report.Circular(symbol, user.Span).IsError;
        if (symbol.IsFaulty || !user.Analysis.TryDescend(symbol.Name.Span))
            return !(symbol.IsFaulty = true);

        var here = user.Analysis.ContextOf(symbol.Block).At(symbol.Name.Span);
        var (errors, steps) = (here.Report.Errors, new List<BoundStatement>());
        symbol.Progress = Progress.Resolving;
        var size = new Layout(symbol, steps, here).Resolve(symbol);
        if (symbol.Storage == StorageClass.Overlay && here.Report.Errors == errors)
            OverlayRules.Check(symbol, size, steps, here);
        if (symbol.Storage == StorageClass.Constant && here.Report.Errors == errors)
            Constant(symbol, here);
        symbol.IsFaulty |= here.Report.Errors > errors;
        symbol.Progress = Progress.Resolved;
        if (!symbol.IsFaulty)
            Make(symbol, size, steps, here);
        user.Analysis.Ascend();
        return !symbol.IsFaulty;
    }

    /// <summary>In the frame, unless the procedure runs only once.</summary>
    public static Variable NewVariable(string name, DataType type, SyntaxToken place, bool isGlobal, Context here)
    {
        var procedure = here.Frame.Procedure;
        isGlobal |= procedure.RunsOnce;
        var total = isGlobal ? here.Analysis.GlobalBytes += type.Size : here.Frame.Bytes += type.Size;
        if (total > Layout.LargestSize && total - type.Size <= Layout.LargestSize)
            here.Report.TooLarge(place);
        var declaration = place.Location;
        if (isGlobal)
            return new(name, type, VariableKind.Global) { Module = here.Analysis.Module, Declaration = declaration };
        procedure.Locals.Add(new(name, type, VariableKind.Local) { Owner = procedure, Declaration = declaration });
        return procedure.Locals[^1];
    }

    private static void Make(VariableSymbol symbol, BoundExpression size, List<BoundStatement> steps, Context here)
    {
        symbol.Block.Prologue.AddRange(steps);
        if (symbol.IsParameter && symbol.Attributes.Initial is { } initial)
            here.Report.BadAttribute(initial.Node.FirstToken.Span, "a parameter cannot have INITIAL");
        switch (symbol.Storage)
        {
            case StorageClass.Parameter:
                MakeParameter(symbol, here);
                break;
            case StorageClass.Controlled:
                ControlledRules.Declare(symbol, here);
                break;
            case StorageClass.Static:
                MakeStatic(symbol, size, here);
                break;
            case StorageClass.Automatic:
                MakeAutomatic(symbol, size, here);
                break;
        }
    }

    private static void MakeParameter(VariableSymbol symbol, Context here)
    {
        var passed = symbol.GoesByValue ? symbol.Type : (DataType)PlainType.Of(Code.Address);
        symbol.Bound = new Variable(symbol.Spelling, passed, VariableKind.Parameter)
        {
            Owner = here.Frame.Procedure,
            Declaration = symbol.Name.Location,
            Referent = symbol.GoesByValue ? null : ComputedType.Of(symbol),
        };
        symbol.Address = symbol.GoesByValue ? null : here.Use(symbol.Bound);
        symbol.Descriptor.Insert(0, symbol.Bound);
    }

    private static void MakeStatic(VariableSymbol symbol, BoundExpression size, Context here)
    {
        var (prologue, externals) = (here.Analysis.StaticPrologue, here.Analysis.Externals);
        if (symbol.Attributes.External is { } keyword && !externals.TryAdd(symbol.Name.Name, symbol))
        {
            var first = externals[symbol.Name.Name];
            if (!first.Type.Matches(symbol.Type) || first.Description != symbol.Description)
                here.Report.BadAttribute(keyword.Span, $"another block declares this variable as {first.Description}");
            symbol.Bound = first.Bound;
        }
        else
        {
            symbol.Bound = NewVariable(symbol.Spelling, symbol.WholeType, symbol.Name, isGlobal: true, here);
            prologue.Add(Storage.Clear(symbol, size, isZero: true, BeforeStart(here)));
        }
        var values = InitialRules.Initialise(symbol, BeforeStart(here));
        prologue.Add(values);
    }

    private static void MakeAutomatic(VariableSymbol symbol, BoundExpression size, Context here)
    {
        var prologue = symbol.Block.Prologue;
        var type = symbol.HasConstantSize ? symbol.WholeType : PlainType.Of(Code.Address);
        symbol.Bound = NewVariable(symbol.Spelling, type, symbol.Name, isGlobal: false, here);
        if (!symbol.HasConstantSize)
        {
            size = here.Save(size, prologue);
            symbol.Bound.Referent = ComputedType.Of(symbol);
            symbol.Address = here.Use(symbol.Bound);
            prologue.Add(here.Assign(here.Use(symbol.Bound), here.CallTaking("PliScratch", "Take", size)));
        }

        // A BEGIN block may be entered again in the same frame.
        var isZero = symbol.Block.Kind != BlockKind.Begin && symbol.HasConstantSize
            && (symbol.Bound.Kind == VariableKind.Global || symbol.Bound.Scalar != Scalar.None);
        prologue.Add(Storage.Clear(symbol, size, isZero, here));
        var values = InitialRules.Initialise(symbol, here);
        prologue.Add(values);
    }

    // What does not fold to a scalar is kept in a static variable, which nothing may assign to.
    private static void Constant(VariableSymbol symbol, Context here)
    {
        if (symbol.Axes.Length > 0 || symbol.Type is StructureType)
        {
            here.Report.BadAttribute(symbol.Attributes.Storage!.Value.Span, "only a scalar can have VALUE");
            return;
        }
        here = BeforeStart(here);
        var value = ExpressionRules.Scalar(symbol.Attributes.Value!.Value, here);
        if (symbol.Type.Scalar != Scalar.None && Conversions.ToScalar(value, symbol.Type, here) is BoundConstant folded)
        {
            symbol.Constant = symbol.Type is FixedType number
                ? Storage.Loaded(folded, number, here)
                : new Value(symbol.Type, folded);
            return;
        }
        symbol.Bound = NewVariable(symbol.Spelling, symbol.Type, symbol.Name, isGlobal: true, here);
        here.Analysis.StaticPrologue.Add(Reference.Whole(symbol).Store(value, here));
    }

    private static Context BeforeStart(Context here) =>
        here with { Frame = here.Analysis.FrameOf(here.Analysis.Main), Scratch = new Scratch(), IsStatic = true };
}
