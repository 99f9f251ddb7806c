using LibObjectFile.Dwarf;
using MiniCompiler.Semantics;

namespace MiniCompiler.CodeGen;

/// <summary>
/// The entries for one module's procedures and variables. They nest as the scopes do, so that a debugger finds for a
/// name what the compiler found.
/// </summary>
internal sealed class DebugUnit(DwarfDIECompileUnit root, DebugLocations locations)
{
    private readonly DebugTypes types = new(root, locations);
    private readonly Dictionary<Procedure, DwarfDIE> scopes = [];

    /// <summary>The procedure that it is nested in must have been added before.</summary>
    public void AddProcedure(Procedure procedure, long address, long size, bool isMain)
    {
        var entry = new DwarfDIESubprogram
        {
            Name = procedure.Name,
            External = true,
            MainSubprogram = isMain,
            LowPC = (ulong)address,
            HighPC = (int)size,
            FrameBase = At(locations.FrameBaseOf(procedure)),
            StaticLink = At(locations.StaticLinkOf(procedure)),
        };
        if (procedure.Result != Scalar.None)
            entry.Type = types.Of(PlainType.Of(procedure.Result));
        var outer = procedure.Parent is { } parent ? scopes.GetValueOrDefault(parent, root) : root;
        outer.Children.Add(scopes[procedure] = entry);

        // gdb reads a unit only for a name that it has seen at the top level, so `break Inner` needs one there.
        if (outer != root)
            root.Children.Add(new DwarfDIESubprogram { Name = procedure.Name, External = true });

        foreach (var (index, parameter) in procedure.Parameters.Index().Where(pair => pair.Item.IsDeclared))
        {
            var type = parameter.Referent?.Shape is TypeShape.OpenArray open
                ? types.OpenArray(open, high: procedure.Parameters[index + 1])
                : TypeOf(parameter);
            entry.Children.Add(
                new DwarfDIEFormalParameter { Name = parameter.Name, Type = type, Location = LocationOf(parameter) });
        }
        AddVariables(entry, procedure.Locals);
    }

    public void Complete(IEnumerable<Variable> globals)
    {
        AddVariables(root, globals);
        types.Complete();
    }

    // Local modules and BEGIN blocks have no scopes here, so namesakes are told apart by the lines that declare them.
    private void AddVariables(DwarfDIE scope, IEnumerable<Variable> variables)
    {
        foreach (var namesakes in variables.Where(each => each.IsDeclared).GroupBy(variable => variable.Name))
        {
            var isAlone = namesakes.Count() == 1;
            foreach (var variable in namesakes)
            {
                var name = isAlone ? variable.Name : $"{variable.Name}_{variable.Declaration!.Value.Line}";
                scope.Children.Add(
                    new DwarfDIEVariable { Name = name, Type = TypeOf(variable), Location = LocationOf(variable) });
            }
        }
    }

    private DwarfDIE TypeOf(Variable variable) => types.Of(variable.Referent ?? variable.Type);

    private DwarfLocation? LocationOf(Variable variable) =>
        At(variable.Referent is null ? locations.AddressOf(variable) : locations.ValueOf(variable));

    private static DwarfLocation? At(DwarfExpression? address) =>
        address is null ? default(DwarfLocation?) : new(address);
}
