using System.Runtime.InteropServices;
using MiniCompiler.Parser;
using MiniCompiler.Parser.Pli;

namespace MiniCompiler.Semantics.Pli;

/// <summary>In the order of Code in lib/pli/PliFormats.def.</summary>
internal enum FormatCode { A, B, F, E, L, P, X, Column, Skip, Line, Page, Open, Close, End }

/// <summary>
/// Makes a format list into the table that PliFormats.def describes. Widths and counts that are not constant are
/// evaluated when they are reached, by a procedure that is made for the list.
/// </summary>
internal sealed class FormatList
{
    private const string Picture = "P", Remote = "R";
    private const int Omitted = -1;
    private const int EntrySize = 3;
    private const int DeepestGroup = 32;
    private const int MostRemoteEntries = 1_000_000;

    /// <summary>
    /// The formats with numbers in their brackets. The direction is null for one that serves PUT and GET.
    /// </summary>
    private static readonly Dictionary<string, (FormatCode Code, int Least, int Most, bool? IsOutput)> Forms = new()
    {
        ["A"] = (FormatCode.A, 0, 1, null),
        ["B"] = (FormatCode.B, 0, 1, null),
        ["F"] = (FormatCode.F, 1, 2, null),
        ["E"] = (FormatCode.E, 2, 2, null),
        ["L"] = (FormatCode.L, 0, 0, false),
        ["X"] = (FormatCode.X, 1, 1, null),
        ["COLUMN"] = (FormatCode.Column, 1, 1, null),
        ["COL"] = (FormatCode.Column, 1, 1, null),
        ["SKIP"] = (FormatCode.Skip, 0, 1, null),
        ["LINE"] = (FormatCode.Line, 1, 1, true),
        ["PAGE"] = (FormatCode.Page, 0, 0, null),
    };

    /// <summary>IBM's others, which are refused by name.</summary>
    private static readonly string[] Others = ["C", "G", "V", "TAB", "B1", "B2", "B3", "B4"];

    private readonly List<int> table = [];
    private readonly List<BoundArm> expressions = [];
    private readonly List<FormatSymbol> remotes = [];
    private readonly bool? isOutput;
    private readonly Context inside;
    private bool hasData;

    private FormatList(SyntaxList<SyntaxNode> formats, bool? isOutput, Context here)
    {
        this.isOutput = isOutput;
        var frame = new Frame("FORMAT", here.Analysis.Module, formats[0].Location, here.Frame);
        inside = here with { Frame = frame, Scratch = new Scratch(), Elements = null };
        Add(formats, 0, inside);
        Emit(FormatCode.End, 0, 0);
    }

    private int Next => table.Count / EntrySize;

    /// <summary>Adds the step that starts the list, and gives the address of its cursor.</summary>
    public static BoundExpression Start(
        SyntaxList<SyntaxNode> formats, bool isOutput, List<BoundStatement> steps, Context here)
    {
        var (errors, span) = (here.Report.Errors, formats[0].Span.Through(formats[^1].Span));
        var list = new FormatList(formats, isOutput, here);
        if (!list.hasData && here.Report.Errors == errors)
            here.Report.NoDataFormat(span);
        var cursor = StreamRules.NewRecord("PliFormats", "Cursor", here);
        var name = $"({string.Join(",", formats.Take(8).Select(format => format.FirstToken.Text))})";
        var table = here.Bytes(
            name, MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(list.table)).ToArray(), sizeof(int));
        steps.Add(
            here.Do(here.Call("PliFormats", "Start", [cursor, table, .. Closures.Of(list.Evaluator(), here)])));
        return cursor;
    }

    /// <summary>Control passes round a FORMAT statement; it is translated where an R names it.</summary>
    public static BoundStatement? Check(FormatStatementSyntax node, Context here)
    {
        _ = new FormatList(node.Formats, null, here);
        return null;
    }

    private Procedure? Evaluator()
    {
        if (expressions.Count == 0)
            return null;
        var (frame, here) = (inside.Frame, inside);
        Closures.TakeStaticLink(frame);
        frame.Procedure.Parameters.Add(frame.NewParameter("operand", Scalar.Int32));
        frame.Procedure.Result = Scalar.Int32;
        frame.Procedure.Body = new BoundCase(
            here.Use(frame.Procedure.Parameters[^1]), [.. expressions], new BoundReturn(here.Whole(0), here.Span), null,
            here.Span);
        return frame.Procedure;
    }

    private void Emit(FormatCode code, int first, int second)
    {
        table.AddRange([(int)code, first, second]);
        hasData |= code < FormatCode.X;
    }

    private int Operand(SyntaxNode node, Context here)
    {
        var code = ExpressionRules.Word(node, here);
        if (code.Constant is { } value)
            return (int)Math.Max(value, 0);
        var number = Omitted - 1 - expressions.Count;
        expressions.Add(new BoundArm([(number, number)], new BoundReturn(code, node.Span)));
        return number;
    }

    // Format = [Count] (FormatItem | Formats) .
    private void Add(IEnumerable<SyntaxNode> formats, int depth, Context here)
    {
        foreach (var node in formats)
        {
            if (depth == DeepestGroup)
            {
                here.Report.FormatsTooDeep(node.Span, DeepestGroup);
            }
            else if (node.Kind == NodeKind.FormatItem)
            {
                var item = node.AsFormatItem();
                AddItem(node, item.Arguments, item.Picture.IsPresent ? item.Picture : null, depth, here);
            }
            else if (node.Kind == NodeKind.Reference && node.AsReference().Parts is [var part])
            {
                AddItem(node, part.Arguments, null, depth, here);
            }
            else if (OnceOnly(node) is { } members)
            {
                Add(members, depth + 1, here);
            }
            else if (node.Kind != NodeKind.FormatGroup
                || node.AsFormatGroup() is { Item.IsAbsent: true, Formats.IsAbsent: true })
            {
                here.Report.NeedsFormat(node.Span);
            }
            else
            {
                var (group, open) = (node.AsFormatGroup(), Next);
                Emit(FormatCode.Open, Operand(group.Count, here), 0);
                Add(group.Item.IsPresent ? [group.Item.Node] : group.Formats, depth + 1, here);
                Emit(FormatCode.Close, open + 1, 0);
                table[(open * EntrySize) + 2] = Next;
            }
        }
    }

    /// <summary>The members of a group without a count, which the parser has read as expressions.</summary>
    private static SyntaxList<SyntaxNode>? OnceOnly(SyntaxNode node) => node.Kind switch
    {
        NodeKind.Parenthesized when node.AsParenthesized().Iteration.IsAbsent => node.AsParenthesized().Items,
        NodeKind.FormatGroup when node.AsFormatGroup() is { Item.IsAbsent: true, Formats.IsAbsent: true } group =>
            OnceOnly(group.Count),
        _ => null,
    };

    private void AddItem(
        SyntaxNode item, SyntaxList<SyntaxNode> arguments, SyntaxToken? picture, int depth, Context here)
    {
        var name = item.FirstToken.Word;
        var isKnown = Forms.TryGetValue(name, out var form) && picture is null;
        if (name == Picture && picture is not null)
            AddPicture(picture.Value, here);
        else if (name == Remote && arguments is [{ Kind: NodeKind.Reference, FirstToken: var label }])
            AddRemote(label, depth, here);
        else if (Others.Contains(name) || (isKnown && IsScaled(form.Code, arguments.Count)))
            here.Report.UnsupportedFormat(item);
        else if (!isKnown)
            here.Report.NotAFormat(item);
        else if (form.IsOutput == !isOutput && isOutput is not null)
            here.Report.FormatInWrongDirection(item, isOutput.Value);
        else if (arguments.Count < form.Least || arguments.Count > form.Most)
            here.Report.WrongCount(
                item.Span, item.FirstToken.Text, Counted.Number, (form.Least, form.Most), arguments.Count);
        else
            Emit(
                form.Code, arguments.Count > 0 ? Operand(arguments[0], here) : Omitted,
                arguments.Count > 1 ? Operand(arguments[1], here) : 0);
    }

    private void AddPicture(SyntaxToken token, Context here)
    {
        if (PictureRules.Picture(token, here) is not { Code: var code })
            return;
        var entries = (code.Length / (EntrySize * sizeof(int))) + 1;
        Emit(FormatCode.P, code.Length, entries);
        Array.Resize(ref code, entries * EntrySize * sizeof(int));
        table.AddRange(MemoryMarshal.Cast<byte, int>(code.AsSpan()));
    }

    private void AddRemote(SyntaxToken label, int depth, Context here)
    {
        if (NameRules.Require<FormatSymbol>(label, Wanted.Format, here) is not { Syntax.Node.HasError: false } remote)
        {
            here.Report.Silently();
        }
        else if (remotes.Contains(remote)
            || (here.Analysis.RemoteFormats += remote.Syntax.Formats.Count) > MostRemoteEntries)
        {
            var refusal = remotes.Contains(remote)
                ? here.Report.FormatContainsItself(label)
                : here.Report.RemoteFormatsTooLong(label);
            remote.IsFaulty = refusal.IsError;
        }
        else
        {
            remotes.Add(remote);
            Add(remote.Syntax.Formats, depth + 1, here with { Block = remote.Block });
            remotes.Remove(remote);
        }
    }

    private static bool IsScaled(FormatCode code, int arguments) =>
        code is FormatCode.F or FormatCode.E && arguments == 3;
}
