using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>A call of a standard procedure, with the ways in which its rule can ask for the arguments.</summary>
internal readonly struct StandardCall(
    in Attributes callee, SyntaxList<SyntaxNode> arguments, SyntaxNode node, Environment environment)
{
    public StandardProcedure Procedure { get; } = (StandardProcedure)callee.Symbol!;

    public SyntaxList<SyntaxNode> Arguments { get; } = arguments;

    public SyntaxNode Node { get; } = node;

    public Environment Environment { get; } = environment;

    public Attributes Error => Attributes.Error(Node);

    /// <summary>How it is called, for messages. What stands in square brackets may be left out.</summary>
    public string Form => Procedure.Spelling + Shape.Form;

    private (int Least, int Most, string Form) Shape => Procedure.Which switch
    {
        Standard.Break or Standard.Retry => (0, 0, ""),
        Standard.Halt => (0, 1, "[(status)]"),
        Standard.Inc or Standard.Dec => (1, 2, "(variable [, step])"),
        Standard.Incl or Standard.Excl => (2, 2, "(set, member)"),
        Standard.New or Standard.Dispose => (1, int.MaxValue, "(pointer)"),
        Standard.Size => (1, int.MaxValue, "(type or variable)"),
        Standard.Max or Standard.Min => (1, 1, "(type)"),
        Standard.High => (1, 1, "(array)"),
        Standard.Length => (1, 1, "(string)"),
        Standard.Adr => (1, 1, "(variable)"),
        Standard.Val or Standard.Cast => (2, 2, "(type, value)"),
        Standard.AddAdr or Standard.SubAdr => (2, 2, "(address, bytes)"),
        Standard.DifAdr => (2, 2, "(address, address)"),
        Standard.Shift or Standard.Rotate => (2, 2, "(set, count)"),
        _ => (1, 1, "(value)"),
    };

    public bool CheckCount()
    {
        var (least, most, _) = Shape;
        if (Arguments.Count >= least && Arguments.Count <= most)
            return true;
        Environment.Report.WrongStandardArgumentCount(this, least, most == int.MaxValue ? least : most);
        ExpressionRules.CheckLoosely(Arguments, Environment);
        return false;
    }

    public Attributes Value(int number) =>
        Constants.AsCharacter(ExpressionRules.Value(Arguments[number], Environment), Environment);

    public Attributes Whole(int number) =>
        Value(number) is var value && value.Type.IsWhole ? value : Wrong(value, Wanted.Whole);

    /// <summary>An argument whose value is not read: a type, or a variable of which only the type matters.</summary>
    public Attributes Unread(int number) => ExpressionRules.Expression(Arguments[number], Environment);

    /// <summary>An argument that the call changes.</summary>
    public Attributes Target(int number)
    {
        var target = Unread(number);
        return Assignments.CheckTarget(target, new Destination(Purpose.Argument, Procedure), Environment)
            ? target
            : Error;
    }

    public Attributes Wrong(in Attributes argument, Wanted wanted) =>
        Environment.Report.BadStandardArgument(Procedure, argument, wanted) with { Node = Node };
}
