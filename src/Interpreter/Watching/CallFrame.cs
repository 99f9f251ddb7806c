using MiniCompiler.Interpreter.Machine;
using MiniCompiler.Semantics;
using MiniCompiler.Text;

namespace MiniCompiler.Interpreter;

/// <summary>One active call of a procedure of the user's, in a run that stands still.</summary>
internal sealed unsafe class CallFrame
{
    private readonly RunState run;
    private readonly CallStack call;
    private readonly Note note;

    private CallFrame(RunState run, CallStack call) => (this.run, this.call, note) = (run, call, call.Note);

    public Procedure Procedure => note.Subroutine.Procedure;

    /// <summary>Of the item of POLIZ that it stands at; 0 on entry.</summary>
    public int Position => note.Position;

    /// <summary>The statement that is next, or else the call or the operation that it is in.</summary>
    public Location Place => note.Cause == Cause.Statement
        ? run.Image.Statements!.StartingAt(Procedure, Position)!.Place
        : note.Place;

    /// <summary>The dynamic link, which passes over the library's frames.</summary>
    public CallFrame? Caller
    {
        get
        {
            run.RequireCurrent();
            var outer = call;
            return outer.MoveOut() ? Innermost(run, outer) : null;
        }
    }

    /// <summary>The static link: that call of the procedure around this one whose variables it sees.</summary>
    public CallFrame? Enclosing
    {
        get
        {
            var outer = Procedure.Parent is null ? null : Caller;
            while (outer is not null && !outer.IsLinkedFrom(this))
                outer = outer.Caller;
            return outer;
        }
    }

    /// <summary>The parameters and locals that the source declares.</summary>
    public IEnumerable<(Variable Variable, Value Value)> Variables =>
        Procedure.Parameters.Concat(Procedure.Locals).Where(each => each.IsDeclared).Select(each => (each, Read(each)));

    internal byte* Registers => call.Frame;

    /// <summary>Any variable that can be seen from here: its own, that of a procedure around it, or a global.</summary>
    public Value Read(Variable variable) => new ValueReader(run, this).Read(variable);

    internal static CallFrame? Innermost(RunState run, CallStack calls) =>
        calls.FindUserPlace() is null ? null : new CallFrame(run, calls);

    /// <summary>Whether the static link of a later call leads here.</summary>
    public bool IsLinkedFrom(CallFrame inner) =>
        Procedure == inner.Procedure.Parent && this[Subroutine.Block] == inner[Subroutine.Link];

    private long this[Register register] => *register.Find(Registers, run.Image.Memory.Base);
}
