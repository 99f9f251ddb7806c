using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Pli;

/// <summary>Gives a structure with LIKE or TYPE a copy of the members of its model.</summary>
/// <param name="newMember">Makes a member, and adds it to its block and to its structure.</param>
internal sealed class LikeExpander(
    Messages report, Func<SyntaxToken, Block, AttributeSet, VariableSymbol?, VariableSymbol> newMember)
{
    private const int MostCopiedMembers = 1_000_000;

    private int copiedMembers;

    /// <summary>In the order of the text, so that a model may itself be a copy of an earlier one.</summary>
    public void Run(List<VariableSymbol> variables)
    {
        foreach (var structure in variables.Where(IsCopy))
            structure.Root.IsFaulty |= !Expand(structure);
    }

    /// <summary>For a parameter in the list of an ENTRY, whose members no block needs to know.</summary>
    public static void CopyForDescriptor(VariableSymbol model, VariableSymbol copy)
    {
        foreach (var member in model.Members)
        {
            copy.Members.Add(new VariableSymbol(member.Name, copy.Block, member.Attributes, copy));
            CopyForDescriptor(member, copy.Members[^1]);
        }
    }

    private static bool IsCopy(VariableSymbol symbol) => symbol.Attributes.Like is not null || symbol.IsTyped;

    private bool Expand(VariableSymbol structure)
    {
        var like = structure.Attributes.Like;
        var span = like?.Span ?? structure.Name.Span;
        var found = like is { } name
            ? NameRules.Find(name.Parts, structure.Block, report)
            : structure.Attributes.Definition!.Model;
        if (found is { IsFaulty: true })
            return false;
        if (found is not VariableSymbol { Members.Count: > 0 } model)
            return !report.LikeNeedsStructure(span).IsError;
        if (structure.Members.Count > 0)
            return !report.LikeWithMembers(span).IsError;
        if (!CanCopy(model, structure.Depth))
            return !report.LikeWithoutEnd(span).IsError;
        CopyMembers(model, structure);
        return !model.Root.IsFaulty;
    }

    private bool CanCopy(VariableSymbol model, int depth) =>
        depth <= Declarer.DeepestLevel && ++copiedMembers <= MostCopiedMembers
        && (!IsCopy(model) || model.Members.Count > 0)
        && model.Members.TrueForAll(member => CanCopy(member, depth + 1));

    private void CopyMembers(VariableSymbol model, VariableSymbol copy)
    {
        foreach (var member in model.Members)
            CopyMembers(member, newMember(member.Name, copy.Block, member.Attributes, copy));
    }
}
