namespace MiniCompiler.Formal.Notations;

/// <summary>
/// How far a grammar is taken to follow the habits of the course's text. Each includes those before it.
/// </summary>
internal enum Habits
{
    /// <summary><c>--notation plain</c>.</summary>
    None,

    /// <summary>Those that cannot change a grammar as minic prints it.</summary>
    Harmless,

    /// <summary>Its arrow is none that minic prints, so it was typed or copied by someone.</summary>
    Typeset,

    /// <summary>It has the course's own signs, such as ↦ or a name in 〈 〉.</summary>
    Course,
}
