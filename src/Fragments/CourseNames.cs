namespace MiniCompiler.Fragments;

/// <summary>The course's own names of the two jumps.</summary>
internal static class CourseNames
{
    public const string JumpIfFalse = "УПЛ", Jump = "БП";
}
