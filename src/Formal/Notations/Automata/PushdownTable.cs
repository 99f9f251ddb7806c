namespace MiniCompiler.Formal.Notations;

/// <summary>
/// A pushdown automaton as a table of four columns, whose heading may be left out.
/// <code>
///   Q   A  Γ   δ
///   q0  a  Z0  (q1, 0Z0)
///   q1  b  0   {(q1, λ), (q2, λ)}
/// </code>
/// </summary>
internal static class PushdownTable
{
    /// <summary>Null if the file has no such row.</summary>
    public static List<FieldLine>? Moves(Reading reading, List<FieldLine> lines)
    {
        var body = lines.FindAll(line => line.Keyword is null && !line.IsRuling);
        var hasHeading = body.FirstOrDefault()?.WithoutBars().Fields is [var corner, var second, _, ..] heading
            && (corner.Text, second.Text.Split('∪')[0].ToLowerInvariant())
                is ("Q", "a" or "σ" or "t") or (_, "input")
            && !heading.Exists(field => field.IsArrow) && TupleMoves.ReadRow(reading, body[0].Span) is null;

        // The cells of a finite automaton's table may be pairs of states.
        if (!hasHeading && RowTable.Fits(body))
            return null;
        var rows = body[(hasHeading ? 1 : 0)..]
            .ConvertAll(line => (line, Moves: TupleMoves.ReadRow(reading, line.Span)));
        return rows.Exists(row => row.Moves is not null) ? [.. rows.SelectMany(row => row.Moves ?? [row.line])] : null;
    }
}
