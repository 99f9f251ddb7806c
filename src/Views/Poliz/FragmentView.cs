using System.Text;
using System.Text.Json;
using MiniCompiler.CodeGen.I8086;
using MiniCompiler.Fragments;
using MiniCompiler.IR;

namespace MiniCompiler.Views;

/// <summary>The values of <c>minic translate --to</c>.</summary>
internal enum FragmentForm { Poliz, Prefix, Infix, Tetrads, Triads, Asm }

/// <summary>A fragment in one of the course's forms, laid out as the course does, with the working if asked.</summary>
internal sealed class FragmentView
{
    private const int LineWidth = 72;

    private readonly FragmentForm form;
    private readonly Alphabet names;
    private readonly PolizItem[] poliz;
    private readonly string? infix;
    private readonly List<SamelsonBauerStep>? steps;
    private readonly List<TetradLine> lines = [];
    private readonly List<FilledProduction> productions = [];

    /// <exception cref="FragmentException">The fragment has a mistake.</exception>
    public FragmentView(Fragment fragment, FragmentForm form, bool traces, Alphabet names)
    {
        (this.form, this.names, steps) = (form, names, traces ? [] : null);
        poliz = fragment.ToPoliz(steps is null ? null : steps.Add);
        if (form == FragmentForm.Prefix)
        {
            poliz = [.. PrefixForm.Of(poliz)];
        }
        else if (form == FragmentForm.Infix)
        {
            infix = fragment.ToInfix();
        }
        else if (form == FragmentForm.Asm)
        {
            fragment.RequireWords();
            productions = CourseProductions.Apply(fragment.ToTetrads());
        }
        else if (form != FragmentForm.Poliz)
        {
            var printer = new TetradPrinter(fragment.ToTetrads());
            lines = [.. (form == FragmentForm.Tetrads ? printer.Tetrads() : printer.Triads()).Lines];
        }
    }

    private bool IsPolish => form is FragmentForm.Poliz or FragmentForm.Prefix;

    /// <summary>The working, if it was asked for.</summary>
    public Table Trace => TraceTable(TraceRows);

    public List<List<SamelsonBauerStep>> TraceRows => Rows(steps ?? []);

    public Alphabet Names => names;

    /// <summary>POLIZ on one line, or a line for each tetrad or triad.</summary>
    public IEnumerable<string> Lines => IsPolish ? [names.Of(poliz)] : lines.Select(line =>
        $"{$"({line.Number})".PadLeft($"({lines.Count})".Length)} {string.Join(',', Columns(line))}");

    public void Write(TextWriter output, OutputFormat format)
    {
        if (steps is [_, ..])
        {
            Trace.Write(output, format);
            output.WriteLine();
        }
        WriteResult(output, format);
    }

    public void WriteResult(TextWriter output, OutputFormat format)
    {
        if (format != OutputFormat.Text || (form == FragmentForm.Asm && steps is not null))
            ResultTable().Write(output, format);
        else if (infix is not null)
            output.WriteLine(infix);
        else if (IsPolish)
            WritePoliz(output);
        else if (form == FragmentForm.Asm)
            productions.ForEach(production => output.WriteLine(string.Join(output.NewLine, production.Lines)));
        else
            output.Write(string.Concat(Lines.Select(line => line + output.NewLine)));
    }

    public void WriteProperties(Utf8JsonWriter json)
    {
        if (IsPolish)
            json.WriteStrings($"{form}".ToLowerInvariant(), poliz.Select(item => names.Of(item)));
        else if (infix is not null)
            json.WriteString("infix", infix);
        else if (form == FragmentForm.Asm)
            json.WriteStrings("asm", productions.SelectMany(production => production.Lines));
        else
            json.WriteArray($"{form}".ToLowerInvariant(), lines, line => json.WriteStrings(null, Columns(line)));

        if (steps is null)
            return;
        json.WriteObjects("trace", Rows(steps), row =>
        {
            json.WriteStrings("read", row.Select(step => step.Input));
            json.WriteStrings("output", Added(row));
            json.WriteStrings("stack", row[^1].Stack);
            var filled = row.SelectMany(step => step.Filled);
            json.WriteArray("filled", filled, each => json.WriteNumbers(null, [each.Position, each.Target]));
        });
    }

    // As in the course, a row is an operand, the delimiter after it, and any brackets that open then.
    private static List<List<SamelsonBauerStep>> Rows(List<SamelsonBauerStep> steps)
    {
        List<List<SamelsonBauerStep>> rows = [];
        foreach (var step in steps)
        {
            if (rows is not [.., var row] || (row[^1].Delimiter is not null && step.Delimiter != Delimiter.OpenBracket))
                rows.Add(row = []);
            row.Add(step);
        }
        return rows;
    }

    private Table TraceTable(List<List<SamelsonBauerStep>> rows)
    {
        var hasJumps = rows.Exists(row => row.Exists(step => step.Filled.Length > 0));
        string[] headings = ["Read", "Added to the output", "Stack afterwards", "Blanks filled in"];
        var table = new Table(hasJumps ? headings : headings[..^1]);
        foreach (var row in rows)
        {
            string[] cells =
            [
                string.Join(' ', row.Select(step => step.Input)),
                string.Join(' ', Added(row)),
                string.Join(' ', row[^1].Stack),
                string.Join(", ", row.SelectMany(step => step.Filled).Select(Describe)),
            ];
            table.Add(hasJumps ? cells : cells[..^1]);
        }
        return table;

        static string Describe((int Position, int Target) blank) => $"{blank.Target} at {blank.Position}";
    }

    private IEnumerable<string> Added(List<SamelsonBauerStep> row) =>
        row.SelectMany(step => step.Added, (_, item) => names.OfOperator(item));

    private string[] Columns(TetradLine line) => form == FragmentForm.Triads
        ? [names.OfOperator(line.Operator), line.First, line.Second]
        : [names.OfOperator(line.Operator), line.First, line.Second, line.Result];

    // Jumps name positions, so a POLIZ with jumps is written again under its numbers.
    private void WritePoliz(TextWriter output)
    {
        output.WriteLine(names.Of(poliz));
        if (!Array.Exists(poliz, item => item.Kind == PolizKind.Position))
            return;

        StringBuilder numbers = new(), words = new();
        for (var i = 0; i < poliz.Length; i++)
        {
            var word = names.Of(poliz[i]);
            var width = Math.Max(word.Length, $"{poliz.Length}".Length) + 1;
            numbers.Append($"{i + 1}".PadRight(width));
            words.Append(word.PadRight(width));
            if (words.Length < LineWidth && i + 1 < poliz.Length)
                continue;
            output.WriteLine();
            output.WriteLine(numbers.ToString().TrimEnd());
            output.WriteLine(words.ToString().TrimEnd());
            numbers.Clear();
            words.Clear();
        }
    }

    private Table ResultTable()
    {
        var table = form switch
        {
            FragmentForm.Poliz or FragmentForm.Prefix => new Table("Position", "Item"),
            FragmentForm.Infix => new Table("Infix form").Add(infix!),
            FragmentForm.Tetrads => new Table("Number", "Operator", "Operand 1", "Operand 2", "Result"),
            FragmentForm.Triads => new Table("Number", "Operator", "Operand 1", "Operand 2"),
            _ => new Table("Number", "Tetrad", "Code"),
        };
        for (var i = 0; IsPolish && i < poliz.Length; i++)
            table.Add($"{i + 1}", names.Of(poliz[i]));
        foreach (var line in lines)
            table.Add([$"{line.Number}", .. Columns(line)]);
        foreach (var (tetrad, code) in productions)
        {
            table.Add($"{tetrad.Number}", string.Join(',', Columns(tetrad)), code[0]);
            foreach (var further in code.Skip(1))
                table.Add("", "", further);
        }
        return table;
    }
}
