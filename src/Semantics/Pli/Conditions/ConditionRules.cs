using System.Text;
using MiniCompiler.Lexer.Pli;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>ON, REVERT and SIGNAL.</summary>
internal static class ConditionRules
{
    private const string Library = "PliConditions";

    public static BoundVariable Units(Context here) => here.LibraryVariable(Library, "units");

    // On = "ON" ConditionName {"," ConditionName} ("SYSTEM" ";" | Statement) .
    //   the block's unit for each condition = Statement, as a procedure
    public static BoundStatement On(OnSyntax node, Context here)
    {
        var named = node.Conditions.Select(name => Resolve(name, here)).OfType<Named>().ToList();
        var action = node.Unit.IsPresent
            ? ProcedureRules.OnUnit(here.Analysis.Blocks[node.Node.Index], here.Analysis)
            : null;
        var seesErrors = named.Exists(one => one.Facts.Sequel == Sequel.Error || one.Number == Condition.Finish);
        return here.Join([
            seesErrors ? here.Do(here.Call(Library, "InterceptErrors")) : null,
            .. named.Where(one => one.Number == Condition.EndPage)
                .Select(one => here.Do(here.Call("PliFiles", "Paginate", one.File))),
            .. named.Select(one => Establish(one, one.Number, action, here)),
        ]);
    }

    // Signal = ("SIGNAL" | "REVERT") ConditionName ";" .
    public static BoundStatement Signal(SignalSyntax node, Context here)
    {
        if (Resolve(node.Condition, here) is not { Facts: var facts } named)
            return here.Join();
        if (node.Keyword.Kind == TokenKind.Revert)
            return here.Block.HasOnStatement ? Establish(named, Condition.None, null, here) : here.Join();
        if (facts.Sequel == Sequel.Error)
            return here.Fail(Traps.Signalled(facts.Condition));
        BoundExpression[] arguments = [here.Whole((int)named.Number), named.File, here.Whole(facts.Code)];
        if (facts.Sequel == Sequel.Nothing)
            return here.Do(here.Call(Library, "Run", arguments));

        var message = Traps.SignalledWithoutUnit(facts, node.Condition.Argument.Parts[^1].Name.Word);
        var text = here.Bytes($"'{message}'", Encoding.ASCII.GetBytes(message));
        return here.Do(here.CallBlamed(Library, "Raise", [.. arguments, text, here.Whole(message.Length - 1)]));
    }

    /// <summary>What comes before the program ends by itself.</summary>
    public static BoundStatement? Finish(Context here) => here.Analysis.HandlesFinish
        ? here.Do(here.Call(
            Library, "Run", here.Whole((int)Condition.Finish), here.Whole(0),
            here.Whole(Conditions.Of(Condition.Finish).Code)))
        : null;

    private static BoundStatement Establish(Named named, Condition state, Procedure? action, Context here)
    {
        var key = (named.Number, named.FileAsWritten);
        if (!here.Block.Units.TryGetValue(key, out var unit))
            here.Block.Units[key] = unit = here.Temporary(here.LibraryRecord(Library, "Unit")).Variable;
        BoundExpression[] arguments =
            [here.AddressOf(here.Use(unit)), here.Whole((int)state), named.File, .. Closures.Of(action, here)];
        return here.Do(here.Call(Library, "Establish", arguments));
    }

    // ConditionName = name ["(" Reference ")"] .   Null after an error.
    private static Named? Resolve(ConditionNameSyntax node, Context here)
    {
        var (name, argument, own) = (node.Name, node.Argument, here.Analysis.Conditions);
        switch (node.HasError ? null : Conditions.Named(name))
        {
            case null when node.HasError:
                break;
            case null when Conditions.Others.Contains(name.Word):
                here.Report.UnsupportedCondition(name);
                break;
            case null:
                here.Report.Undeclared(name.Span, Wanted.Condition, Conditions.Names);
                break;
            case { IsOfFile: true } or { Condition: Condition.FirstOwn } when argument.IsAbsent:
                here.Report.ConditionNeedsName(node);
                break;
            case { IsOfFile: true } facts:
                var written = argument.Node.Text.ToUpperInvariant();
                return new Named(facts, facts.Condition, FileRules.Address(argument, here), written);
            case { Condition: Condition.FirstOwn } facts:
                var ownName = argument.Node.FirstToken.Name;
                own.TryAdd(ownName, Condition.FirstOwn + own.Count);
                return new Named(facts, own[ownName], here.Whole(0), null);
            case var facts:
                return new Named(facts, facts.Condition, here.Whole(0), null);
        }
        return null;
    }

    /// <param name="File">0 for a condition that belongs to none.</param>
    private sealed record Named(ConditionFacts Facts, Condition Number, BoundExpression File, string? FileAsWritten);
}
