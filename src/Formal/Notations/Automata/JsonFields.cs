using System.Text.Json;
using MiniCompiler.Formal.Grammars;

namespace MiniCompiler.Formal.Notations;

/// <summary>The keys of an automaton's JSON. A message points at the key whose value is wrong.</summary>
internal sealed class JsonFields(Reading reading, JsonElement root)
{
    public JsonElement Root => root;

    /// <param name="optional">So many more parts may follow.</param>
    public IEnumerable<List<JsonElement>> Transitions(int length, string shape, int optional = 0)
    {
        if (!root.TryGetProperty("transitions", out var all) || all.ValueKind != JsonValueKind.Array)
            throw Error("transitions", $"should be a list of {shape}");
        return all.EnumerateArray().Select((each, index) =>
            each.ValueKind == JsonValueKind.Array && each.GetArrayLength() >= length
            && each.GetArrayLength() <= length + optional
                ? each.EnumerateArray().ToList()
                : throw Error("transitions", $"should be a list of {shape}, but number {index + 1} is not"));
    }

    public void CheckVersion()
    {
        if (Names("version", isRequired: false).Exists(each => each != $"{Declarations.Version}"))
            throw Error("version", $"should be {Declarations.Version}: a later minic may read this");
    }

    public string Only(string key) =>
        Names(key) is [var only] ? only : throw Error(key, $"should be one {(key == "start" ? "state" : "name")}");

    public List<string> Names(string key, bool isRequired = true) =>
        root.TryGetProperty(key, out var value) ? Names(value, key) : isRequired ? throw Error(key, "is missing") : [];

    public List<string> Names(JsonElement value, string key) => value.ValueKind == JsonValueKind.Array
        ? [.. value.EnumerateArray().Select(each => Name(each, key))]
        : [Name(value, key)];

    public Word Word(JsonElement value, string key) =>
        [.. Names(value, key).Where(name => name != "").Select(Symbol.Terminal)];

    public string? Input(JsonElement value) =>
        value.ValueKind != JsonValueKind.Null && Name(value, "transitions") is not "" and var symbol ? symbol : null;

    public string Name(JsonElement value, string key) => value.ValueKind switch
    {
        JsonValueKind.String => value.GetString()!,
        JsonValueKind.Number => value.GetRawText(),
        _ => throw Error(key, "should have strings or numbers for states and symbols"),
    };

    public NotationException Error(string key, string problem) => reading.Error(
        reading.Text.IndexOf($"\"{key}\"", StringComparison.Ordinal) is >= 0 and var start
            ? new(start, start + key.Length + 2)
            : default,
        $"\"{key}\" {problem}");
}
