using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>
/// Gives variables their storage and their first values. That happens in the order of the text, except that a
/// declaration which uses a later one has that resolved first.
/// </summary>
internal static class DeclarationRules
{
    public static void ResolveAll(Block block, Context here)
    {
        foreach (var type in block.Types.Values)
            TypeRules.Defined(type, here);
        foreach (var symbol in block.Symbols.OfType<VariableSymbol>().Where(symbol => symbol.Parent is null).ToList())
            Resolve(symbol, here);
    }

    // Declare = "DECLARE" Item {"," Item} ";" .
    //   name.type, name.axes = what its attributes say;  the block's prologue gains the code that makes it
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
        var isBased = symbol is { Storage: StorageClass.Based, Attributes.Storage: not null };
        var size = new Layout(symbol, steps, here)
        {
            BasedExtent = isBased ? node => BasedRules.DeclaredExtent(node, here) : null,
        }.Resolve();
        if (isBased && here.Report.Errors == errors)
            BasedRules.Check(symbol, here);
        if (symbol.Storage == StorageClass.Overlay && here.Report.Errors == errors)
            OverlayRules.Check(symbol, size, steps, here);
        if (symbol.Storage == StorageClass.Constant && here.Report.Errors == errors)
            Constant(symbol, size, here);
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
            here.Report.NotForParameter(initial.Node.FirstToken);
        if (symbol is { Block.Depth: < 0, Attributes.Storage: { Kind: TokenKind.Automatic } automatic })
            here.Report.NotInPackage(automatic);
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
                here.Report.ExternalDiffers(keyword, first);
            symbol.Bound = first.Bound;
        }
        else
        {
            symbol.Bound = NewVariable(symbol.Spelling, symbol.WholeType, symbol.Name, isGlobal: true, here);
            prologue.Add(Storage.Clear(symbol, size, isZero: true, BeforeStart(here)));
        }

        // A label has a value only while its block is active.
        var hasLabels = !symbol.IsAll(type => type is not LabelType);
        var values = InitialRules.Initialise(symbol, hasLabels ? here : BeforeStart(here));
        (hasLabels ? symbol.Block.Prologue : prologue).Add(values);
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
    private static void Constant(VariableSymbol symbol, BoundExpression size, Context here)
    {
        here = BeforeStart(here);
        if (symbol is not { Axes: [], Members: [], Attributes.Values: [var node] })
        {
            if (symbol is { Members: [_, ..], Attributes.Storage: { } keyword })
                here.Report.NotForStructure(keyword, symbol);
            symbol.Bound = NewVariable(symbol.Spelling, symbol.WholeType, symbol.Name, isGlobal: true, here);
            var values =
                here.Join(Storage.Clear(symbol, size, isZero: true, here), InitialRules.Initialise(symbol, here));
            here.Analysis.StaticPrologue.Add(values);
            return;
        }
        var value = ExpressionRules.Scalar(node, here);
        if (symbol.Type.Scalar != Scalar.None && Conversions.ToScalar(value, symbol.Type, here) is BoundConstant folded)
        {
            symbol.Constant = Storage.Loaded(folded, symbol.Type, here);
            return;
        }
        symbol.Bound = NewVariable(symbol.Spelling, symbol.Type, symbol.Name, isGlobal: true, here);
        here.Analysis.StaticPrologue.Add(Reference.Whole(symbol).Store(value, here));
    }

    /// <summary>For what is done once, before the main procedure's own statements.</summary>
    public static Context BeforeStart(Context here) =>
        here with { Frame = here.Analysis.FrameOf(here.Analysis.Main), Scratch = new Scratch(), IsStatic = true };
}
