using System.Collections.Immutable;
using MiniCompiler.Text;

namespace MiniCompiler.Formal.Attributes;

/// <summary>What an attribute holds, or a part of a formula comes to. It prints as a formula would spell it.</summary>
internal abstract record Value
{
    /// <summary>What a message calls its type.</summary>
    public abstract string Kind { get; }

    /// <summary>What it adds to a string: itself, without quotes.</summary>
    public virtual string AsText => ToString();

    internal sealed record Number(Rational Exact) : Value
    {
        public Number(int whole)
            : this(new Rational(whole, 1))
        {
        }

        public override string Kind => "a number";

        public override string ToString() => $"{Exact}";
    }

    internal sealed record Text(string Characters) : Value
    {
        public override string Kind => "a string";

        public override string AsText => Characters;

        public override string ToString() =>
            $"\"{Characters.Replace(@"\", @"\\").Replace("\"", "\\\"").Replace("\n", @"\n").Replace("\t", @"\t")}\"";
    }

    internal sealed record Truth(bool Holds) : Value
    {
        public override string Kind => "a truth value";

        public override string ToString() => Holds ? "true" : "false";
    }

    /// <summary>A symbol table: numbers, strings or truth values under names.</summary>
    internal sealed record Table(ImmutableSortedDictionary<string, Value> Entries) : Value
    {
        public static Table Empty { get; } =
            new(ImmutableSortedDictionary.Create<string, Value>(StringComparer.Ordinal));

        public override string Kind => "a table";

        public override string ToString() =>
            $"{{{string.Join(", ", Entries.Select(entry => $"{entry.Key}: {entry.Value}"))}}}";
    }

    /// <summary>An attribute of all the occurrences of a symbol. It is only ever the argument of a function.</summary>
    internal sealed record Several(List<Value> Items) : Value
    {
        public override string Kind =>
            Items is [] ? "no values" : string.Join(" and ", Items.Select(item => item.Kind).Distinct());
    }

    /// <summary>What an operation gives that cannot be done. It spreads to all that depends on it.</summary>
    internal sealed record Undefined(string Reason, Location Place) : Value
    {
        public override string Kind => "undefined";

        public override string ToString() => Kind;
    }
}
