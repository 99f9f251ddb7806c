// Writes a random Modula-2 program from a seed. The program is well defined: it reads nothing before it is set, it
// ends, and it prints checksums of all its state. The generator knows an interval for every whole-number expression
// and mends what would not fit, so no check fails, except where a risky program leaves a gap on purpose.
// This file lays out the module; the other parts of the class write one kind of construct each.
using System.Collections.Immutable;

namespace MiniCompiler.RandomPrograms.Generation;

internal sealed partial class ProgramGenerator
{
    /// <summary>What a handler prints when it has caught a failed check.</summary>
    public const string CaughtCheck = "caught";

    private const int MostRounds = 24;

    private readonly Dice dice;
    private readonly Profile profile;
    private readonly bool hasHandlers, mayHalt, mayOverflowStack;
    private readonly int risk;
    private readonly Code typeSection = new("TYPE"), globalSection = new("VAR");
    private readonly List<Variable> globals = [];
    private int names;

    private ProgramGenerator(int seed, Profile profile)
    {
        dice = new Dice(seed);
        this.profile = profile;
        hosts = ChooseHosts();
        hasHandlers = !IsPortable && dice.Percent(30);
        mayHalt = !IsPortable && dice.Percent(20);
        mayOverflowStack = IsFull && hasHandlers && dice.Percent(30);
        risk = profile != Profile.Portable && dice.Percent(30) ? dice.Pick(15, 40, 100) : 0;
    }

    private bool IsFull => profile == Profile.Full;

    private bool IsPortable => profile == Profile.Portable;

    private bool IsNarrow => profile == Profile.Narrow;

    public static Code Generate(int seed, Profile profile) => new ProgramGenerator(seed, profile).Module(seed);

    private Code Module(int seed)
    {
        DeclareKinds();
        DeclareGlobals();
        var round = new Variable("round", new WholeKind("INTEGER", Integer, new(0, MostRounds)), IsWritable: false);
        var main = new Routine(globalSection, result: null, budget: 10_000) { Risk = risk };
        var context = new Context(main, [round, .. globals], []) { MayCall = !IsPortable };

        var procedures = DeclareProcedureValues(ref context);
        for (var count = hasHandlers || mayHalt ? dice.Between(0, 2) : 0; count > 0; count--)
            procedures.Add(AbandoningProcedure(ref context));
        if (mayOverflowStack)
            procedures.Add(OverflowCatcher(ref context));
        for (var count = dice.Between(1, IsNarrow ? 3 : 6); count > 0; count--)
            procedures.Add(Procedure(ref context, RandomSignature(), level: 0));
        // Random assignments soon leave few different values, so each round gives some globals fresh ones.
        var refreshed = globals.FindAll(_ => dice.Percent(35));
        List<Code> body =
        [
            .. refreshed.Select(global => Code.Compound(Initialise(context, global))),
            .. Block(context, dice.Between(2, 8)), .. CallEach(context, context.Callees), Code.Statement("Report"),
        ];
        var rounds = Math.Clamp((IsNarrow ? 5000 : 60_000) / (main.Cost + 1), 2, MostRounds);

        return new Code(null,
        [
            new($"MODULE Random; (* seed {seed}, profile {profile} *)"), .. Imports(),
            new($"CONST rounds = {rounds};"), typeSection, globalSection, .. Support(), Report(), .. procedures,
            new("BEGIN",
            [
                // A RETRY starts here again, and goes on with other noise.
                new(hasHandlers ? "round := 0;" : "hash := 0; noise := 1; round := 0;"),
                .. hasHandlers ? [new Code("EXCEPTIONS.AllocateSource(source);")] : Array.Empty<Code>(),
                .. globals.Select(global => Code.OwnedBy(global.Text, Initialise(context, global))),
                new("FOR round := 1 TO rounds DO", body),
                Code.End, Code.Statement("Report"),
            ]),
            .. EndOfModule(),
            new("END Random."),
        ]);
    }

    private IEnumerable<Code> Imports()
    {
        yield return new("FROM InOut IMPORT WriteString, WriteCard, WriteLn;");
        yield return new("FROM Storage IMPORT ALLOCATE, DEALLOCATE;");
        yield return new(IsNarrow ? "FROM SYSTEM IMPORT ADR;" : "FROM SYSTEM IMPORT ADR, INTEGER8, CARDINAL8;");
        if (IsFull)
            yield return new("FROM SYSTEM IMPORT CAST;");
        yield return Code.OwnedBy("MathLib0", new Code("IMPORT MathLib0;"));
        if (!IsPortable)
            yield return Code.OwnedBy("Strings", new Code("IMPORT Strings;"));
        if (hasHandlers)
            yield return new("IMPORT EXCEPTIONS;");
    }

    private void DeclareGlobals()
    {
        globalSection.Children.Add(new("hash, noise: LONGINT; round: INTEGER;"));
        if (hasHandlers)
            globalSection.Children.Add(new("source: EXCEPTIONS.ExceptionSource; retries: CARDINAL;"));
        // Every kind has a global, so a value of it can always be found.
        foreach (var kind in kinds.Concat(Several(2, IsNarrow ? 4 : 10, () => dice.Pick(kinds))))
            globals.Add(Declare(globalSection, "g", kind) with { IsStatic = true });
    }

    /// <summary>The procedures that every program has. Their numbers fit 32 bits.</summary>
    private Code[] Support()
    {
        var tame = IsNarrow
            ? "x := VAL(REAL, VAL(LONGINT, x) MOD 1000);"
            : "WHILE ABS(x) > 1000.0 DO x := x / 37.0 END;";
        return
        [
            new("PROCEDURE Mix(n: LONGINT); BEGIN hash := (hash * 31 + n MOD 65521) MOD 16777213 END Mix;"),
            Code.OwnedBy("Noise", new Code("PROCEDURE Noise(): LONGINT;"),
                new("BEGIN noise := (noise * 1103 + 4721) MOD 1000003; RETURN noise END Noise;")),
            Code.OwnedBy("Tame", new Code($"PROCEDURE Tame(x: REAL): REAL; BEGIN {tame} RETURN x END Tame;")),
            new("PROCEDURE Print(name: ARRAY OF CHAR);"),
            new("BEGIN WriteString(name); WriteCard(VAL(CARDINAL, hash MOD 65521), 6); WriteLn END Print;"),
            .. mayOverflowStack ? [Overflowing] : Array.Empty<Code>(),
        ];
    }

    private Code Report()
    {
        var counters = new Code("VAR");
        var context = new Context(new Routine(counters, result: null, budget: 0), [], ImmutableList<Callee>.Empty);
        var lines = globals.Select(global =>
            Code.Compound(Checksum(context, global, followsPointers: true), new($"Print('{global.Text}');")));
        return new(null, new("PROCEDURE Report;"), counters, new("BEGIN", lines), new("END Report;"));
    }

    private string NewName(string prefix) => $"{prefix}{++names}";

    private Variable Declare(Code section, string prefix, Kind kind)
    {
        var name = NewName(prefix);
        section.Children.Add(new($"{name}: {kind.Name};") { Owner = name });
        return new Variable(name, kind);
    }

    /// <summary>A variable that only one statement sets and uses, so that more can be known of its value.</summary>
    private string Helper(Context context, Kind kind) => Declare(context.Routine.Declarations, "t", kind).Text;

    private string Helper(Context context, Host host) => Helper(context, new WholeKind(host.Name, host, host.Range));

    private static Variable Known(string helper, Host host, Interval range) =>
        new(helper, new WholeKind(host.Name, host, range), IsWritable: false);

    /// <summary>Whether to let the next operation fail. On the 8086, an overflow would come sooner than here.</summary>
    private bool Dares(Context context, bool mayOverflow = true) =>
        !(IsNarrow && mayOverflow) && dice.Between(0, 999) < (context.IsReckless ? 700 : context.Routine.Risk);

    private List<T> Several<T>(int least, int most, Func<T> make) =>
        [.. Enumerable.Range(0, dice.Between(least, most)).Select(_ => make())];
}
