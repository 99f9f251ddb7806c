using System.Numerics;

namespace MiniCompiler.Views;

/// <summary>An upright rectangle.</summary>
internal readonly struct Area(float left, float top, float right, float bottom)
{
    public readonly float Left = left, Top = top, Right = right, Bottom = bottom;

    public static Area Round(Vector2 centre, Vector2 size) =>
        new(centre.X - size.X / 2, centre.Y - size.Y / 2, centre.X + size.X / 2, centre.Y + size.Y / 2);

    public static Area Of(Vector2[] points)
    {
        var (least, most) = (points.Aggregate(Vector2.Min), points.Aggregate(Vector2.Max));
        return new(least.X, least.Y, most.X, most.Y);
    }

    public bool Meets(in Area other) =>
        Left <= other.Right && other.Left <= Right && Top <= other.Bottom && other.Top <= Bottom;

    /// <summary>How far one of two areas that meet must move for them to part.</summary>
    public float DepthIn(in Area other) =>
        Math.Min(Math.Min(Right - other.Left, other.Right - Left), Math.Min(Bottom - other.Top, other.Bottom - Top));

    /// <summary>How much of a line lies inside.</summary>
    public float LengthOf(Vector2 from, Vector2 to)
    {
        var (x1, x2) = ((Left - from.X) / (to.X - from.X), (Right - from.X) / (to.X - from.X));
        var (y1, y2) = ((Top - from.Y) / (to.Y - from.Y), (Bottom - from.Y) / (to.Y - from.Y));
        var enters = Math.Max(0, Math.Max(Math.Min(x1, x2), Math.Min(y1, y2)));
        var leaves = Math.Min(1, Math.Min(Math.Max(x1, x2), Math.Max(y1, y2)));
        return leaves > enters ? (leaves - enters) * Vector2.Distance(from, to) : 0;
    }
}

internal static class Segments
{
    /// <summary>Whether the line from a to b crosses that from c to d. To touch is not to cross.</summary>
    public static bool Cross(Vector2 a, Vector2 b, Vector2 c, Vector2 d) => Parts(a, b, c, d) && Parts(c, d, a, b);

    // The line through a and b has c on one side, and d on the other.
    private static bool Parts(Vector2 a, Vector2 b, Vector2 c, Vector2 d)
    {
        var (x, y) = (b.X - a.X, b.Y - a.Y);
        return (x * (c.Y - a.Y) - y * (c.X - a.X)) * (x * (d.Y - a.Y) - y * (d.X - a.X)) < 0;
    }
}
