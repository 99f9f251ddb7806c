using MiniCompiler.IR;

namespace MiniCompiler.CodeGen;

/// <summary>Who has which register, as the scan moves along the line.</summary>
internal sealed class RegisterHolders
{
    /// <summary>
    /// A long loop can have thousands of values that wait for the code after their exit. Each search would meet them
    /// all, so a register with this many is given to no more.
    /// </summary>
    private const int MostHolders = 100;

    /// <summary>
    /// For each register, its pieces that have not ended: at most one is alive, the others are in a hole.
    /// </summary>
    private readonly List<Piece>?[] holders = new List<Piece>?[RegisterSet.Limit];

    /// <summary>Those that anybody has had.</summary>
    public RegisterSet Used { get; private set; }

    /// <summary>Forgets the pieces that have ended before the position, or have lost the register.</summary>
    public List<Piece> Of(int register, int position)
    {
        var pieces = holders[register] ??= [];
        for (var i = pieces.Count - 1; i >= 0; i--)
        {
            if (pieces[i].To <= position || pieces[i].Register != register)
                pieces.RemoveAt(i);
        }
        return pieces;
    }

    public bool IsCrowded(int register, int position) => Of(register, position).Count >= MostHolders;

    /// <summary>Gives a piece the first of some registers that is free for all of it, if one is.</summary>
    public bool TakeFirstFree(Piece piece, RegisterSet candidates)
    {
        foreach (var register in candidates)
        {
            if (IsFree(register, piece))
            {
                Assign(piece, register);
                return true;
            }
        }
        return false;
    }

    public void Assign(Piece piece, int register)
    {
        piece.Register = register;
        (holders[register] ??= []).Add(piece);
        Used |= RegisterSet.Of(register);
    }

    private bool IsFree(int register, Piece piece)
    {
        var others = Of(register, piece.From);
        foreach (var holder in others)
        {
            if (piece.Meets(holder))
                return false;
        }
        return others.Count < MostHolders;
    }
}
