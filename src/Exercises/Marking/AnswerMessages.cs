namespace MiniCompiler.Exercises;

/// <summary>Why an answer cannot be read, where its notation is that of an exercise and not of the workbench.</summary>
internal static class AnswerMessages
{
    public static NotationException NotLike(Location line, string example) =>
        new(line, $"this should look like {example}");

    public static NotationException RaggedRow(Location line, string example) => new(
        line, "this row does not have a cell for each heading",
        $"write - for an empty cell, or | between the cells, or lines such as {example}");

    public static NotationException Unknown(Location line, string what, string name) =>
        new(line, $"{Reading.Quote(name)} is no {what} of the task");

    public static NotationException NoOperator(Location line, string name) =>
        new(line, $"{Reading.Quote(name)} is no operator");

    public static NotationException NoOperand(Location line, string name) =>
        new(line, name == "" ? "an operand is missing" : $"{Reading.Quote(name)} cannot be an operand here");
}
