using MiniCompiler.CodeGen;
using MiniCompiler.Semantics;
using static MiniCompiler.Views.PageWriter;

namespace MiniCompiler.Views;

/// <summary>The live ranges of a routine, as bars beside those of its steps that are shown.</summary>
internal static class RangesWidget
{
    /// <param name="subject">The procedure whose names for the values are preferred.</param>
    public static Widget Of(
        IReadOnlyList<LiveRangeRecord> ranges, List<Stretch> lines, Procedure subject, Func<int, string> textOfStep) =>
        ranges.Count == 0 ? Note("No value is given a register of its own here.") : PageWriter.Of("ranges", page =>
        {
            page.WriteRows("lines", lines.Select(
                line => new PageRow(line.Places, line.IsFolded ? $"  {line.Caption}" : textOfStep(line.First))));
            var (firsts, lasts) = (lines.ConvertAll(line => line.First), lines.ConvertAll(line => line.Last));
            var shown = ranges.Select(range => (Range: range, Pieces: Joined(range.Pieces.Select(OnLines))))
                .Where(each => each.Pieces.Exists(piece => piece.Last > piece.First || !lines[piece.First].IsFolded));
            page.Json.WriteObjects("values", shown, each =>
            {
                page.Json.WriteString("name", NameOf(each.Range, subject));
                page.Json.WriteString("temporaries", each.Range.Name);
                page.Json.WriteArray("pieces", each.Pieces, piece =>
                {
                    page.Json.WriteStartArray();
                    page.Json.WriteNumberValue(piece.First);
                    page.Json.WriteNumberValue(piece.Last);
                    page.Json.WriteStringValue(piece.Register);
                    page.Json.WriteEndArray();
                });
            });

            LivePiece OnLines(LivePiece piece) => piece with
            {
                First = lasts.BinarySearch(piece.First) is var first && first >= 0 ? first : ~first,
                Last = firsts.BinarySearch(piece.Last) is var last && last >= 0 ? last : ~last - 1,
            };
        });

    // A name that the compiler has made up, such as _t1, says less than the temporary's own.
    private static string NameOf(LiveRangeRecord range, Procedure subject) => range.Holds
        .Where(variable => variable.IsDeclared || !variable.Name.StartsWith('_'))
        .Where(variable => (variable.Module ?? variable.Owner?.Module) is not { IsLibrary: true })
        .OrderByDescending(variable => (variable.IsDeclared, (variable.Owner ?? subject) == subject))
        .Select(variable => variable.Name).FirstOrDefault() ?? range.Name.Split(' ')[0];

    // A range is cut at the end of each block, which is no gap to the eye.
    private static List<LivePiece> Joined(IEnumerable<LivePiece> pieces)
    {
        List<LivePiece> joined = [];
        foreach (var piece in pieces.Where(piece => piece.First <= piece.Last))
        {
            if (joined is [.., var last] && last.Register == piece.Register && piece.First <= last.Last + 1)
                joined[^1] = last with { Last = Math.Max(last.Last, piece.Last) };
            else
                joined.Add(piece);
        }
        return joined;
    }
}
