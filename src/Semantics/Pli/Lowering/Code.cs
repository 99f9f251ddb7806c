using MiniCompiler.Parser;

namespace MiniCompiler.Semantics.Pli;

/// <summary>Makes bound nodes at the span of a context, and folds those whose operands are constants.</summary>
internal static class Code
{
    public const Scalar Address = Scalar.UInt64;

    extension(SyntaxToken token)
    {
        /// <summary>A name in capitals.</summary>
        public string Word => token.Tree.Names[token.Name];
    }

    extension(BoundExpression code)
    {
        public long? Constant => code is BoundConstant constant ? constant.Value : null;
    }

    extension(Context here)
    {
        public BoundExpression Whole(long value, Scalar type = Scalar.Int32) =>
            new BoundConstant(value, type, here.Span);

        public BoundExpression Real(double value) => here.Whole(BitConverter.DoubleToInt64Bits(value), Scalar.Real);

        public BoundExpression Truth(bool value) => here.Whole(value ? 1 : 0, Scalars.Boolean);

        public BoundVariable Use(Variable variable) => new(variable, here.Span);

        public BoundVariable LibraryVariable(string module, string name) =>
            here.Use(here.Analysis.Library.FindVariable(module, name));

        /// <summary>The type of one of the library's records, as plain bytes.</summary>
        public DataType LibraryRecord(string module, string name) =>
            PlainType.Bytes(here.Analysis.Library.FindType(module, name).Size, Address.Size);

        public BoundVariable Temporary(Scalar type) => here.Temporary(PlainType.Of(type));

        public BoundVariable Temporary(DataType type) => here.Use(here.Frame.AddTemporary(type));

        public BoundExpression AddressOf(BoundPlace place) =>
            place is BoundDereference { NilTrap: null } target
                ? target.Address
                : new BoundAddress(place, Address, here.Span);

        public BoundPlace Follow(BoundExpression address, Scalar type) =>
            new BoundDereference(address, null, type, here.Span);

        public BoundExpression Offset(BoundExpression address, BoundExpression bytes) =>
            here.Binary(Operator.Add, address, here.Convert(bytes, Address));

        /// <summary>The address of read-only bytes.</summary>
        public BoundExpression Bytes(string name, byte[] bytes, int alignment = 1)
        {
            bytes = bytes.Length == 0 ? [0] : bytes;
            var type = PlainType.Bytes(bytes.Length, alignment);
            var constant = new Variable(name, type, VariableKind.Constant)
            {
                Bytes = bytes,
                Module = here.Analysis.Module,
            };
            return here.AddressOf(here.Use(constant));
        }

        public BoundExpression Convert(BoundExpression code, Scalar type) => code switch
        {
            _ when code.Type == type => code,
            BoundConstant { Type.IsWhole: true, Value: var value } =>
                type == Scalar.Real ? here.Real(value) : here.Whole(type.Wrap(value), type),
            BoundConversion { Operand: { Type.IsSigned: true } narrow, Type.IsWhole: true }
                when narrow.Type.Size < code.Type.Size && (code.Type.IsSigned || code.Type.Size == Address.Size) =>
                here.Convert(narrow, type),
            _ => new BoundConversion(code, type, here.Span),
        };

        public BoundExpression Binary(
            Operator op, BoundExpression left, BoundExpression right, ArithmeticTraps? traps = null)
        {
            if (left.Type.IsSigned && left.Constant is { } a && right.Constant is { } b
                && op.Apply(a, b, left.Type) is { } result && result >= left.Type.Min && result <= left.Type.Max)
            {
                return here.Whole((long)result, op.IsComparison ? Scalars.Boolean : left.Type);
            }
            var isNeutral = left.Type.IsWhole && (op, right.Constant)
                is (Operator.Add or Operator.Subtract, 0) or (Operator.Multiply or Operator.Divide, 1);
            return isNeutral
                ? left
                : new BoundBinary(op, left, right, here.Analysis.Options.Checks ? traps : null, here.Span);
        }

        public BoundExpression Add(BoundExpression left, BoundExpression right) =>
            here.Binary(Operator.Add, left, right);

        public BoundExpression Subtract(BoundExpression left, BoundExpression right) =>
            here.Binary(Operator.Subtract, left, right);

        public BoundExpression Not(BoundExpression code) =>
            code.Constant is { } value ? here.Truth(value == 0) : new BoundUnary(Operator.Not, code, null, here.Span);

        /// <summary>The greater or the lesser of two operands that may be evaluated twice.</summary>
        public BoundExpression Extreme(Operator wins, BoundExpression left, BoundExpression right) =>
            here.Choose(here.Binary(wins, left, right), left, right);

        public BoundExpression Choose(BoundExpression condition, BoundExpression then, BoundExpression otherwise) =>
            condition.Constant is { } value ? (value != 0 ? then : otherwise)
            : new BoundConditional(condition, then, otherwise, here.Span);

        public BoundExpression Check(BoundExpression code, BoundExpression low, BoundExpression high, Trap trap) =>
            !here.Analysis.Options.Checks || (code.Constant >= low.Constant && code.Constant <= high.Constant) ? code
            : new BoundRangeCheck(code, here.Convert(low, code.Type), here.Convert(high, code.Type), trap, here.Span);

        /// <summary>Evaluates it now, and gives what stands for the result from then on.</summary>
        public BoundExpression Save(BoundExpression code, List<BoundStatement> steps)
        {
            if (code is BoundConstant or BoundAddress { Place: BoundVariable })
                return code;
            var temporary = here.Temporary(code.Type);
            steps.Add(here.Assign(temporary, code));
            return temporary;
        }

        public Value Save(Value value, List<BoundStatement> steps) => value.IsError ? value : value with
        {
            Code = here.Save(value.Code, steps),
            Length = value.Length is { } length ? here.Save(length, steps) : null,
        };

        public BoundExpression After(List<BoundStatement> steps, BoundExpression code) =>
            steps.Count == 0 ? code : new BoundSequence(here.Join(steps), code, here.Span);

        public BoundStatement Assign(BoundPlace target, BoundExpression value) =>
            new BoundAssignment(target, value, here.Span);

        public BoundStatement Join(params IEnumerable<BoundStatement?> steps) =>
            steps.OfType<BoundStatement>().ToArray() is var all && all.Length == 1
                ? all[0]
                : new BoundBlock(all, here.Span);

        public BoundStatement If(BoundExpression condition, BoundStatement then, BoundStatement? otherwise = null) =>
            new BoundIf([new BoundBranch(condition, then)], otherwise, here.Span);

        public BoundStatement Jump(BoundLabel label) => new BoundJump(label, here.Span);

        public BoundStatement? Place(BoundLabel? label) => label is null ? null : new BoundLabelHere(label, here.Span);

        public BoundStatement Fail(Trap trap) => new BoundFailure(trap, [], here.Span);

        /// <summary>A run-time error if the condition holds, unless checks are off.</summary>
        public BoundStatement FailIf(BoundExpression condition, Trap trap) =>
            here.Analysis.Options.Checks && condition.Constant != 0 ? here.If(condition, here.Fail(trap)) : here.Join();

        public BoundStatement Do(BoundExpression call) => new BoundEvaluation(call, here.Span);

        /// <summary>Stands for a statement whose error has been reported.</summary>
        public BoundStatement Refuse(Value reported) => here.Do(reported.Code);

        /// <summary>
        /// Calls a procedure of the library that cannot fail. Numbers are converted to its parameters' types.
        /// </summary>
        public BoundCall Call(string module, string name, params BoundExpression[] arguments)
        {
            var procedure = here.Analysis.Find(module, name);
            return new BoundCall(
                procedure, [.. arguments.Select((code, i) => here.Convert(code, procedure.Parameters[i].Scalar))],
                here.Span);
        }

        /// <summary>Likewise for one that may fail, and then reports the error at this place.</summary>
        public BoundExpression CallBlamed(string module, string name, params BoundExpression[] arguments)
        {
            // The place is noted last, since a call among the arguments may note its own.
            var call = here.Call(module, name, arguments);
            List<BoundStatement> steps = [];
            var last = here.Save(call.Arguments[^1], steps);
            var caller = here.LibraryVariable("Runtime", "caller");
            steps.Add(here.Assign(caller, new BoundSite(Trap.Caller, Address, here.Span)));
            call.Arguments[^1] = here.After(steps, last);
            return call;
        }

        /// <summary>Likewise for one that also takes room in PliScratch.</summary>
        public BoundExpression CallTaking(string module, string name, params BoundExpression[] arguments)
        {
            here.Scratch.Use(here.Frame);
            return here.CallBlamed(module, name, arguments);
        }
    }
}
