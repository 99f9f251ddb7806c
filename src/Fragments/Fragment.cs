using MiniCompiler.IR;
using MiniCompiler.Lexer;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Fragments;

/// <summary>Where a fragment's operators stand: the values of <c>minic translate --from</c>.</summary>
internal enum OperatorOrder { Infix, Postfix, Prefix }

/// <summary>
/// An exercise of the course: one expression, or statements, without declarations. It is made a small procedure over
/// global variables, so that the compiler's own tetrad builder and interpreter can take it. The constructor and each
/// method throw a <see cref="FragmentException"/> at the first mistake.
/// </summary>
internal sealed class Fragment
{
    /// <summary>
    /// POLIZ and tetrads show no types. For them every value has that of a condition, so that one can be assigned.
    /// </summary>
    private const Scalar Untyped = Scalars.Boolean;

    private readonly SourceFile file;
    private readonly FragmentMessages messages;
    private readonly OperatorOrder order;
    private List<FragmentToken> tokens = [];

    public Fragment(string text, OperatorOrder order = OperatorOrder.Infix)
        : this(new SourceFile("fragment", text), order)
    {
    }

    public Fragment(SourceFile file, OperatorOrder order = OperatorOrder.Infix)
    {
        (this.file, this.order) = (file, order);
        messages = new FragmentMessages(file);
        var scanned = FragmentScanner.Scan(file);
        TakeFirstThatFits(order == OperatorOrder.Infix ? InfixReadings(scanned) : PolishReadings(scanned));
        WarnOfLookAlikes();
    }

    /// <summary>How it was read, if not in the plain way.</summary>
    public string? Reading { get; private set; }

    public List<Diagnostic> Warnings { get; } = [];

    /// <param name="observer">Only an infix fragment goes through the Samelson-Bauer machine.</param>
    public PolizItem[] ToPoliz(Action<SamelsonBauerStep>? observer = null) =>
        Read(new FragmentNames(Untyped, mostIndices: 9), hasChecks: false, observer);

    public string ToInfix() => new InfixWriter(ToPoliz(), messages).Write();

    public Routine ToTetrads() =>
        TetradBuilder.Build(new PolizProcedure(NewProcedure(file, 0), ToPoliz()), new VariableTable(DataModel.X64));

    /// <summary>Makes sure that its numbers and arrays suit a machine of 16 bits.</summary>
    public void RequireWords() => Read(new FragmentNames(Scalar.Int16, mostIndices: 2), hasChecks: false);

    /// <summary>A program that sets the variables, as in <c>a=2,b=7</c>, and runs the fragment.</summary>
    public PolizProgram ToProgram(string values)
    {
        var names = new FragmentNames(Scalar.Int64, mostIndices: 4);
        var items = Read(names, hasChecks: true);
        var valuesFile = new SourceFile("--run", values);
        var assignments = string.IsNullOrWhiteSpace(values) ? [] : StartingValues.Read(valuesFile, names);

        var (entry, body, fail) = (NewProcedure(valuesFile, 0), NewProcedure(file, 1), NewProcedure(file, 2));
        var call = new PolizItem(PolizKind.Call, Scalar.None, default) { Procedure = body };
        return new PolizProgram(
            new BoundProgram(DataModel.X64, entry, fail, HasChecks: true),
            [new(entry, [.. assignments, call]), new(body, items), new(fail, [])],
            names.Variables);
    }

    private static Procedure NewProcedure(SourceFile source, int id) =>
        new(source.Name, new BoundModule(source.Name, IsLibrary: false), new Location(source, default)) { Id = id };

    private PolizItem[] Read(FragmentNames names, bool hasChecks, Action<SamelsonBauerStep>? observer = null)
    {
        var items = new FragmentItems(messages, names, hasChecks);
        return order == OperatorOrder.Infix
            ? new InfixReader(tokens, items, messages).Read(observer)
            : new PostfixReader(tokens, items, messages).Read();
    }

    // Of the readings that fail, the one that got furthest knows best what is wrong.
    private void TakeFirstThatFits(IEnumerable<Attempt> attempts)
    {
        FragmentException? furthest = null;
        foreach (var (reading, tokensOf) in attempts)
        {
            try
            {
                Warnings.Clear();
                (Reading, tokens) = (reading, tokensOf());
                ToPoliz();
                return;
            }
            catch (FragmentException mistake)
            {
                if (furthest is null || mistake.Position > furthest.Position)
                    furthest = mistake;
            }
        }
        throw furthest!;
    }

    // A word in lower case is a name as long as that makes sense.
    private IEnumerable<Attempt> InfixReadings(List<FragmentToken> scanned)
    {
        yield return new(null, () => WithoutFor(scanned.ConvertAll(FragmentScanner.AsKeyword)));
        var (loose, ends) = (scanned.ConvertAll(FragmentScanner.AsKeywordInAnyCase), new Ends(messages, Warnings));
        var hasBodies = loose.Exists(token => token.Kind is Lexeme.Then or Lexeme.Do or Lexeme.Begin);
        if (Ends.IsPascal(loose))
            yield return new(hasBodies ? "Pascal" : null, () => WithoutFor(ends.ForPascal(loose)));
        if (!loose.Exists(token => token.Kind == Lexeme.Begin))
            yield return new(null, () => WithoutFor(ends.ForModula2(loose)));

        List<FragmentToken> WithoutFor(List<FragmentToken> all) => new ForLoops(all, messages).Rewrite();
    }

    // The more finely a string is cut, the more operands it has, so only one spelling can fit its operators.
    private IEnumerable<Attempt> PolishReadings(List<FragmentToken> scanned) =>
        from spelling in Enum.GetValues<PolishSpelling>()
        let cut = PolishTokens.Of(scanned, spelling)
        select new Attempt(
            spelling == PolishSpelling.Spaced ? null : $"'{string.Join(' ', cut[..^1].Select(token => token.Text))}'",
            () => order == OperatorOrder.Prefix ? PrefixForm.ToPostfix(cut, messages) : cut);

    private void WarnOfLookAlikes()
    {
        var names = tokens.Where(token => token.Kind == Lexeme.Name).DistinctBy(token => token.Text);
        foreach (var twins in names.GroupBy(name => string.Concat(name.Text.Select(LookAlikes.Of))))
            Warnings.AddRange(twins.Skip(1).Select(twin => messages.LooksLike(twin.Span, twins.First().Span)));
    }

    private sealed record Attempt(string? Reading, Func<List<FragmentToken>> Tokens);
}
