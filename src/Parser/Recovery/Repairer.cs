using MiniCompiler.Lexer;

namespace MiniCompiler.Parser;

/// <summary>
/// Finds the edits that make faulty tokens fit the grammar. At each error it first tries to insert, delete or replace
/// one token. Failing that, it skips to a token in the follow set of some open diagram, and makes up the fewest tokens
/// that lead there.
/// </summary>
internal sealed class Repairer(TokenString tokens, DiagramPoint[] diagrams, Mistakes mistakes)
{
    // An edit is believed only if so many tokens fit after it.
    private const int Confirmation = 3;
    private const int WorthOfEachToken = 4;
    private const int LongestClosing = 5;
    private const int LongestSkip = 2_000;
    private const int LongestEscape = 24;
    private const int SkipsCompared = 6;

    private readonly DiagramMachine machine = new(diagrams);
    private readonly EditCandidates candidates = new(tokens, mistakes);
    private readonly ParseState[] stateBefore = new ParseState[tokens.Last + 2];

    // The first token after the last edit.
    private int resumedAt;

    /// <summary>The next token to read.</summary>
    public int Position { get; private set; }

    // A trial reads the token before its edit again, since that may have peeked at what the edit changes.
    private int EarliestEdit => resumedAt == 0 ? 0 : resumedAt + 1;

    /// <summary>Reads on to the next token that does not fit, if there is one.</summary>
    public bool FindError()
    {
        for (; Position <= tokens.Last; Position++)
        {
            if (Read(stateBefore[Position], Position) is not { } state)
                return true;
            stateBefore[Position + 1] = state;
        }
        return false;
    }

    /// <summary>Chooses an edit for the error just found and goes on after it; null if there is none.</summary>
    public Repair? RepairError()
    {
        var error = Position;
        var best = mistakes.HabitAt(tokens, error)?.Edit is { } known && known.Start >= EarliestEdit && Holds(known, 1)
            ? Begin(known)
            : BestTrial();
        if (best is null)
            return null;

        var repair = new Repair(error, best.Edit, Expectation(best.Edit), best.MayLackDeclaration);
        stateBefore[best.Edit.End] = Begin(best.Edit)!.State;
        Position = resumedAt = best.Edit.End;
        return repair;
    }

    private ParseState? Read(ParseState state, int index) =>
        machine.Step(state, tokens.KindAt(index), tokens.KindAt(index + 1));

    private Trial? BestTrial()
    {
        var suspects = mistakes.Suspects(tokens, Position, EarliestEdit);
        var small = Winner([.. suspects, .. candidates.Near(Position, EarliestEdit), .. Closings()]);
        if (small is not null && GetsThroughLine(small))
            return small;
        var skipping = Winner(Skips());
        return small is null || skipping?.Position > small.Position ? skipping : small;
    }

    /// <summary>Closes a few of the open diagrams, as when a whole line END P; is missing.</summary>
    private IEnumerable<Edit> Closings()
    {
        byte[] route = [.. machine.EscapeRoute(stateBefore[Position]).Take(LongestClosing)];
        for (var length = 2; length <= route.Length; length++)
            yield return new Edit(Position, Position, route[..length], EditCandidates.InsertionCost * (length + 1));
    }

    // The trial that gets furthest wins. But if none gets far there is another error close by, and getting past that
    // by luck proves little: then the distance is weighed against the cost.
    private Trial? Winner(IEnumerable<Edit> edits)
    {
        var trials = new Contest(machine, tokens).Run(edits.Select(Begin).OfType<Trial>(), Position)
            .FindAll(IsConfirmed);
        var furthest = trials.MaxBy(trial => (trial.Position, -trial.Cost));
        if (furthest is null || furthest.Position > tokens.Last || furthest.Position >= Position + Contest.Probation)
            return furthest;
        return trials.MinBy(trial => (!GetsThroughLine(trial), trial.Cost - (trial.Position * WorthOfEachToken)));
    }

    private bool IsConfirmed(Trial trial)
    {
        var isLikely = trial.Edit.Cost is >= EditCandidates.LikelyCost and < EditCandidates.InsertionCost;
        var needed = isLikely && GetsThroughLine(trial) ? 1 : Confirmation;
        return trial.Position > tokens.Last || trial.Position >= Math.Max(Position, trial.Edit.End) + needed;
    }

    // A semicolon at the end of a line has done so as soon as the next line starts well.
    private bool GetsThroughLine(Trial trial) =>
        trial.Position > tokens.Last || tokens.LineAt(trial.Position) > tokens.LineAt(Position)
        || (trial.Edit.FollowsLayout && trial.Edit.Start == Position && trial.Position > Position);

    /// <summary>Reads the edit's own tokens; null if they do not fit.</summary>
    private Trial? Begin(Edit edit)
    {
        var (state, mayLackDeclaration) = (StateAtStartOf(edit), false);
        for (var i = 0; i < edit.Inserted.Length && state is not null; i++)
        {
            state = machine.Step(state.Value, edit.Inserted[i], KindIn(edit, i + 1), out var entered);
            var previous = tokens.SpellingOf(i == 0 ? tokens.KindAt(edit.Start - 1) : edit.Inserted[i - 1]);
            var isUse = entered is not null || previous is "." or "END";
            mayLackDeclaration |= edit.Inserted[i] == tokens.Lexicon.NameKind && !isUse;
        }
        return state is null ? null : new Trial(edit, state.Value, edit.End, edit.Cost, mayLackDeclaration);
    }

    private ParseState? StateAtStartOf(Edit edit) => edit.Start == 0
        ? DiagramMachine.Start
        : machine.Step(stateBefore[edit.Start - 1], tokens.KindAt(edit.Start - 1), KindIn(edit, 0));

    private byte KindIn(Edit edit, int offset) =>
        offset < edit.Inserted.Length ? edit.Inserted[offset] : tokens.KindAt(edit.End);

    /// <summary>The confirmed edits that skip the fewest tokens, or only a few more.</summary>
    private IEnumerable<Edit> Skips()
    {
        byte[] route = [.. machine.EscapeRoute(stateBefore[Position])];
        var anchors = new Dictionary<byte, List<int>>();
        var last = Math.Min(Position + LongestSkip, tokens.Last);
        for (var end = Position; end <= last; end++)
        {
            var kind = tokens.KindAt(end);
            if (!anchors.TryGetValue(kind, out var lengths))
                anchors[kind] = lengths = kind == Token.EndOfText ? [route.Length] : PlacesOnRoute(route, kind);
            foreach (var length in lengths)
            {
                var edit = new Edit(Position, end, route[..length], Cost: end - Position + length);
                if (!Holds(edit, Confirmation))
                    continue;
                last = Math.Min(last, end + SkipsCompared);
                yield return edit;
            }
        }
    }

    /// <summary>After how many tokens of the route a token of this kind can come.</summary>
    private List<int> PlacesOnRoute(byte[] route, byte kind) =>
    [
        .. Enumerable.Range(0, Math.Min(route.Length, LongestEscape) + 1).Where(length =>
            Begin(new Edit(Position, Position, [.. route[..length], kind], Cost: 0)) is not null),
    ];

    private bool Holds(Edit edit, int count)
    {
        var state = Begin(edit)?.State;
        for (var index = edit.End; index < edit.End + count && index <= tokens.Last && state is not null; index++)
            state = Read(state.Value, index);
        return state is not null;
    }

    private string Expectation(Edit edit)
    {
        var state = StateAtStartOf(edit)!.Value;
        var kind = edit.Inserted.Length > 0 ? edit.Inserted[0] : machine.EscapeRoute(state).FirstOrDefault();
        machine.Step(state, kind, KindIn(edit, 1), out var entered);
        if (kind == tokens.Lexicon.NameKind && entered is not null)
            return entered;
        return tokens.SpellingOf(kind) == "+" ? "an operator" : tokens.Lexicon.Terminals[kind].Description;
    }
}
