using MiniCompiler.Parser.Modula2;
using MiniCompiler.Text;

namespace MiniCompiler.Semantics.Modula2;

/// <summary>
/// The rule for a procedure's declaration. A bound procedure takes only scalars:
/// <code>
///   a result that is no scalar          its address, before all other parameters
///   VAR x, or an x that is no scalar    its address; the procedure copies a value parameter for itself
///   an open array                       its address, then HIGH of each dimension
/// </code>
/// </summary>
internal static class ProcedureRules
{
    public static Procedure Declare(ProcedureSymbol symbol)
    {
        var (environment, signature) = (symbol.Environment, symbol.Signature);
        var module = environment.Unit.Module;
        var procedure = new Procedure(symbol.Spelling, module.Bound, symbol.Token.Location)
        {
            Parent = environment.Scope.Owner,
            Primitive = module is { Bound.IsLibrary: true, Spelling: LibraryNames.PrimitivesModule }
                ? Enum.Parse<Primitive>(symbol.Spelling)
                : Primitive.None,
            Result = signature.Result?.Scalar ?? Scalar.None,
        };

        var address = PlainType.Of(environment.Types.Model.Address);
        if (signature.Result is { Scalar: Scalar.None })
            AddParameter(procedure, "RESULT", address, null);
        foreach (var parameter in signature.Parameters)
        {
            DataType type = parameter.IsPassedByAddress ? address : parameter.Type;
            AddParameter(procedure, parameter.Name, type, parameter.Token?.Location);
            if (parameter.IsPassedByAddress)
                procedure.Parameters[^1].Referent = parameter.Type;
            var row = parameter.Name;
            for (var open = parameter.Type as OpenArrayType; open is not null; open = open.Element as OpenArrayType)
            {
                AddParameter(procedure, $"HIGH({row})", environment.Types.Cardinal, null);
                row = open.Element is OpenArrayType ? $"{row}[0]" : row;
            }
        }
        if (symbol.Whole is { } whole)
            procedure.BindOnDemand(() => Body(symbol, whole, procedure));
        return procedure;
    }

    // ProcedureDeclaration = ProcedureHeading ";" Block name .
    //   Block.environment = the parameters and the block's own names, inside the environment of the declaration
    private static BoundStatement Body(ProcedureSymbol symbol, ProcedureDeclarationSyntax node, Procedure procedure)
    {
        var scope = new Scope(ScopeKind.Procedure, symbol.Spelling, symbol.Environment.Scope) { Owner = procedure };
        var environment = new Environment(symbol.Environment.Unit, scope, new Frame(procedure, symbol));
        var errors = environment.Report.ErrorCount;
        symbol.Scope = scope;

        DeclareParameters(symbol, procedure, environment);
        NameCollector.Collect(node.Block.Declarations, environment);
        ImportRules.ImportIntoLocalModules(environment);
        ModuleRules.DeclareLocalBodies(scope);

        List<BoundStatement> statements = [];
        DeclarationRules.InitialValues(scope, statements);
        DeclarationRules.CheckAll(environment);
        BlockRules.ProcedureBody(node.Block, statements, environment);
        environment.Observer?.Checked(symbol, node, environment);

        // Where nothing can change the arguments while the procedure runs, it may as well use them in place.
        if (environment.Frame.Calls > 0 || environment.Frame.HasOuterEffects)
            statements.InsertRange(0, CopyValueParameters(environment));

        ModuleRules.CheckEndName(symbol.Token, node.EndName, symbol, environment.Report);
        if (environment.Report.ErrorCount == errors && !node.HasError)
            Usage.Review(scope, environment.Report);
        return Code.Block(statements, node.Block.Span);
    }

    private static void AddParameter(Procedure procedure, string name, DataType type, Location? declaration) =>
        procedure.Parameters.Add(
            new Variable(name, type, VariableKind.Parameter) { Owner = procedure, Declaration = declaration });

    private static void DeclareParameters(ProcedureSymbol symbol, Procedure procedure, Environment environment)
    {
        var next = symbol.Signature.Result is { Scalar: Scalar.None } ? 1 : 0;
        foreach (var formal in symbol.Signature.Parameters)
        {
            var variable = procedure.Parameters[next++];
            var parameter = formal.Type is OpenArrayType ? formal with { Type = WithBounds(formal.Type) } : formal;
            var name = formal.Token?.Name ?? environment.Analysis.Names.Intern(formal.Name);
            var place = formal.Token?.Location ?? symbol.Token.Location;
            NameCollector.Declare(new ParameterSymbol(name, place, parameter, variable), environment);
        }

        ModulaType WithBounds(ModulaType type)
        {
            if (type is not OpenArrayType open)
                return type;
            var high = procedure.Parameters[next++];
            return new OpenArrayType(WithBounds(open.Element), high);
        }
    }

    private static List<BoundStatement> CopyValueParameters(Environment environment)
    {
        List<BoundStatement> copies = [];
        foreach (var symbol in environment.Scope.Declared)
        {
            if (symbol is not ParameterSymbol { Parameter.IsCopied: true } value)
                continue;
            var span = value.Declaration!.Value.Span;
            var address = new BoundVariable(value.Bound, span);
            var size = ArrayCode.SizeOf(value.Parameter.Type, span, environment);
            copies.Add(new BoundAssignment(address, new BoundPrivateCopy(address, size, span), span));
        }
        return copies;
    }
}
