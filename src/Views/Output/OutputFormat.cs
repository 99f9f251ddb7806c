namespace MiniCompiler.Views;

/// <summary>The values of <c>--format</c>. A <see cref="Table"/> has the first three.</summary>
internal enum OutputFormat { Text, Markdown, Latex, Json, Svg, Tikz, Dot, Jff, List }
