using System.Runtime.InteropServices;
using Iced.Intel;

namespace MiniCompiler.CodeGen;

/// <summary>
/// Appends routines to the code section. The first pass encodes every instruction whose length is known into a
/// draft, leaving a gap for each branch, label and alignment. Then the gaps are sized, and the second pass copies the
/// draft while it fills them.
/// </summary>
internal sealed class RoutineEncoder
{
    // Each round of sizing takes linear time, and real code needs two or three. Past this many, all branches go near.
    private const int MaxRounds = 12;

    private readonly Processor processor;
    private readonly ObjectModule module;
    private readonly ByteBuffer draft = new();
    private readonly InstructionEncoder draftEncoder;
    private readonly InstructionEncoder branchEncoder;
    private readonly List<Relocation> draftRelocations = [];
    private readonly List<Gap> gaps = [];
    private int start;

    public RoutineEncoder(Processor processor, ObjectModule module)
    {
        this.processor = processor;
        this.module = module;
        draftEncoder = new InstructionEncoder(processor, draft);
        branchEncoder = new InstructionEncoder(processor, module.Code);
    }

    /// <param name="Line">Its index in the routine.</param>
    /// <param name="Position">Its place in the draft.</param>
    private record struct Gap(int Line, int Position, int Length);

    // The forms that Intel's manual recommends, one for each length from 1 to 9.
    private static ReadOnlySpan<byte> NoOperations =>
    [
        0x90,
        0x66, 0x90,
        0x0F, 0x1F, 0x00,
        0x0F, 0x1F, 0x40, 0x00,
        0x0F, 0x1F, 0x44, 0x00, 0x00,
        0x66, 0x0F, 0x1F, 0x44, 0x00, 0x00,
        0x0F, 0x1F, 0x80, 0x00, 0x00, 0x00, 0x00,
        0x0F, 0x1F, 0x84, 0x00, 0x00, 0x00, 0x00, 0x00,
        0x66, 0x0F, 0x1F, 0x84, 0x00, 0x00, 0x00, 0x00, 0x00,
    ];

    /// <param name="offsets">Empty, or receives where each line starts in the section.</param>
    public void Encode(ReadOnlySpan<Instruction> code, Span<int> offsets)
    {
        start = module.Code.Length;
        Draft(code, offsets);
        var round = 0;
        do
            PlaceLabels(code);
        while (LengthenBranches(code, all: ++round == MaxRounds));
        FillGaps(code);
        MoveOffsets(offsets);
    }

    /// <summary>Pads the section to a multiple of the boundary.</summary>
    public void Align(int boundary)
    {
        var longest = processor == Processor.X64 ? 9 : 1;
        for (var left = Padding(module.Code.Length, boundary); left > 0; left -= longest)
        {
            var length = Math.Min(left, longest);
            module.Code.Write(NoOperations.Slice(length * (length - 1) / 2, length));
        }
    }

    private static int Padding(int offset, long boundary) => -offset & ((int)boundary - 1);

    private void Draft(ReadOnlySpan<Instruction> code, Span<int> offsets)
    {
        draft.Clear();
        draftRelocations.Clear();
        gaps.Clear();
        for (var line = 0; line < code.Length; line++)
        {
            ref readonly var instruction = ref code[line];
            if (!offsets.IsEmpty)
                offsets[line] = draft.Length;
            if (instruction.Kind != LineKind.Instruction)
                gaps.Add(new Gap(line, draft.Length, 0));
            else if (Branches.IsDirect(instruction))
                gaps.Add(new Gap(line, draft.Length, Branches.ShortLength));
            else
                draftEncoder.Encode(instruction, draftRelocations);
        }
    }

    private void PlaceLabels(ReadOnlySpan<Instruction> code)
    {
        var shift = start;
        foreach (ref var gap in CollectionsMarshal.AsSpan(gaps))
        {
            ref readonly var instruction = ref code[gap.Line];
            if (instruction.Kind == LineKind.Label)
                instruction.First.Symbol!.Offset = gap.Position + shift;
            else if (instruction.Kind == LineKind.Align)
                gap.Length = Padding(gap.Position + shift, instruction.First.Value);
            shift += gap.Length;
        }
    }

    /// <summary>Makes near the short branches that do not reach, and tells whether there were any.</summary>
    private bool LengthenBranches(ReadOnlySpan<Instruction> code, bool all)
    {
        var changed = false;
        var shift = start;
        foreach (ref var gap in CollectionsMarshal.AsSpan(gaps))
        {
            shift += gap.Length;
            ref readonly var branch = ref code[gap.Line];
            if (gap.Length != Branches.ShortLength || branch.Kind != LineKind.Instruction)
                continue;

            var distance = branch.First.Symbol!.Offset + branch.First.Value - (gap.Position + shift);
            if (all || branch.Mnemonic == Mnemonic.Call || !IsLocal(branch) || distance != (sbyte)distance)
            {
                gap.Length = Branches.NearLength(branch.Mnemonic, processor);
                changed = true;
            }
        }
        return changed;
    }

    // A symbol of an earlier routine lies before the start, and one of a later routine is still at -1.
    private bool IsLocal(in Instruction branch) => branch.First.Symbol!.Offset >= start;

    private void FillGaps(ReadOnlySpan<Instruction> code)
    {
        var copied = 0;
        var relocated = 0;
        foreach (var gap in gaps)
        {
            CopyDraft(gap.Position);
            ref readonly var instruction = ref code[gap.Line];
            if (instruction.Kind == LineKind.Align)
                Align((int)instruction.First.Value);
            else if (instruction.Kind == LineKind.Instruction)
                EncodeBranch(instruction, gap.Length);
        }
        CopyDraft(draft.Length);

        void CopyDraft(int end)
        {
            var shift = module.Code.Length - copied;
            for (; relocated < draftRelocations.Count && draftRelocations[relocated].Offset < end; relocated++)
            {
                var relocation = draftRelocations[relocated];
                module.CodeRelocations.Add(relocation with { Offset = relocation.Offset + shift });
            }
            module.Code.Write(draft.Span[copied..end]);
            copied = end;
        }
    }

    private void EncodeBranch(in Instruction branch, int length)
    {
        var mnemonic = branch.Mnemonic;
        if (length != Branches.ShortLength && processor == Processor.I8086 && Branches.IsConditional(mnemonic))
        {
            branchEncoder.EncodeBranch(Branches.Short(mnemonic, processor).NegateConditionCode(), length);
            mnemonic = Mnemonic.Jmp;
        }

        var code = length == Branches.ShortLength
            ? Branches.Short(mnemonic, processor)
            : Branches.Near(mnemonic, processor);
        var (target, offset) = (branch.First.Symbol!, branch.First.Value);
        if (IsLocal(branch) || (processor == Processor.X64 && target is { Section: Section.Code, Offset: >= 0 }))
        {
            branchEncoder.EncodeBranch(code, target.Offset + offset - module.Code.Length);
            return;
        }

        branchEncoder.EncodeBranch(code, Branches.NearLength(mnemonic, processor));
        var (kind, size) = processor == Processor.X64 ? (RelocationKind.Relative32, 4) : (RelocationKind.Relative16, 2);
        module.CodeRelocations.Add(new Relocation(module.Code.Length - size, kind, target, offset - size));
    }

    // From places in the draft to places in the section.
    private void MoveOffsets(Span<int> offsets)
    {
        var shift = start;
        var next = 0;
        for (var line = 0; line < offsets.Length; line++)
        {
            offsets[line] += shift;
            if (next < gaps.Count && gaps[next].Line == line)
                shift += gaps[next++].Length;
        }
    }
}
