using Iced.Intel;

namespace MiniCompiler.CodeGen.X64;

/// <summary>A name that stands in a template for something of the tetrad's.</summary>
internal enum Blank : byte
{
    None, X, Y, Result, Work, Place, Variable, Count, Sign, Magnitude, Failure, Number, Register,
}

/// <param name="Register">For the blank of that name.</param>
/// <param name="Number">Likewise.</param>
internal readonly record struct TemplateOperand(Blank Blank, Register Register = Register.None, int Number = 0);

/// <param name="Mnemonic">INVALID for the word <c>check</c>.</param>
internal readonly record struct TemplateLine(Mnemonic Mnemonic, TemplateOperand First, TemplateOperand Second);

/// <summary>
/// The text of a code production. It is read when it is first used, so a row that is not costs nothing.
/// </summary>
internal sealed class Template(string text)
{
    public string Text => text;

    public TemplateLine[] Lines => field ??= Array.ConvertAll(text.Split("; "), ReadLine);

    private static TemplateLine ReadLine(string line)
    {
        var words = line.Split(' ', ',');
        return new TemplateLine(
            ReadMnemonic(words[0]),
            words.Length > 1 ? ReadOperand(words[1]) : default,
            words.Length > 2 ? ReadOperand(words[2]) : default);
    }

    private static TemplateOperand ReadOperand(string word) => word switch
    {
        "x" => new(Blank.X),
        "y" => new(Blank.Y),
        "M" => new(Blank.Result),
        "r" => new(Blank.Work),
        "[a]" => new(Blank.Place),
        "v" => new(Blank.Variable),
        "n" => new(Blank.Count),
        "[sign]" => new(Blank.Sign),
        "[magnitude]" => new(Blank.Magnitude),
        "fail" => new(Blank.Failure),
        "al" => new(Blank.Register, Register.AL),
        "eax" => new(Blank.Register, Register.EAX),
        "edx" => new(Blank.Register, Register.EDX),
        "rax" => new(Blank.Register, Register.RAX),
        "rdx" => new(Blank.Register, Register.RDX),
        "xmm14" => new(Blank.Register, Register.XMM14),
        _ => new(Blank.Number, Number: int.Parse(word)),
    };

    // Enum.Parse would first build a table of all two thousand mnemonics, at every start of the compiler.
    private static Mnemonic ReadMnemonic(string word) => word switch
    {
        "check" => Mnemonic.INVALID,
        "mov" => Mnemonic.Mov,
        "movzx" => Mnemonic.Movzx,
        "cmovs" => Mnemonic.Cmovs,
        "add" => Mnemonic.Add,
        "sub" => Mnemonic.Sub,
        "mul" => Mnemonic.Mul,
        "imul" => Mnemonic.Imul,
        "neg" => Mnemonic.Neg,
        "and" => Mnemonic.And,
        "or" => Mnemonic.Or,
        "xor" => Mnemonic.Xor,
        "not" => Mnemonic.Not,
        "shl" => Mnemonic.Shl,
        "shr" => Mnemonic.Shr,
        "sar" => Mnemonic.Sar,
        "cmp" => Mnemonic.Cmp,
        "je" => Mnemonic.Je,
        "sete" => Mnemonic.Sete,
        "setne" => Mnemonic.Setne,
        "setl" => Mnemonic.Setl,
        "setle" => Mnemonic.Setle,
        "setg" => Mnemonic.Setg,
        "setge" => Mnemonic.Setge,
        "setb" => Mnemonic.Setb,
        "setbe" => Mnemonic.Setbe,
        "seta" => Mnemonic.Seta,
        "setae" => Mnemonic.Setae,
        "movsd" => Mnemonic.Movsd,
        "addsd" => Mnemonic.Addsd,
        "subsd" => Mnemonic.Subsd,
        "mulsd" => Mnemonic.Mulsd,
        "divsd" => Mnemonic.Divsd,
        "sqrtsd" => Mnemonic.Sqrtsd,
        "andps" => Mnemonic.Andps,
        "xorps" => Mnemonic.Xorps,
        "ud2" => Mnemonic.Ud2,
        _ => throw new ArgumentOutOfRangeException(nameof(word), word, "no template has used this mnemonic before"),
    };
}
