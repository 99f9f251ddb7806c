using MiniCompiler.Semantics;

namespace MiniCompiler.IR;

/// <summary>Changes to the flow graph that keep the phis in step with the predecessors.</summary>
internal static class Edges
{
    extension(Block block)
    {
        /// <summary>The caller adds the operands for the successor's phis.</summary>
        public void AddEdge(Block successor)
        {
            block.Successors.Add(successor);
            successor.AddPredecessor(block);
        }

        /// <summary>Adds a predecessor, for which the phis have the same operands as for another.</summary>
        public void AddPredecessorLike(Block model, Block predecessor)
        {
            var index = block.IndexOf(model);
            foreach (var phi in block.Phis)
                phi.AddOperand(phi.Operands[index]);
            block.AddPredecessor(predecessor);
        }

        /// <summary>The last one takes its place, so that the thousands of a large join need not all move.</summary>
        public void RemovePredecessor(Block predecessor)
        {
            if (block.Predecessors.Count <= Block.FewPredecessors)
            {
                block.RemovePredecessors(each => each == predecessor);
                return;
            }
            var (index, last) = (block.IndexOf(predecessor), block.Predecessors[^1]);
            foreach (var phi in block.Phis)
            {
                phi.Operands[index] = phi.Operands[^1];
                phi.RemoveLastOperand();
            }
            block.ReplacePredecessor(predecessor, last);
            block.Predecessors.RemoveAt(block.Predecessors.Count - 1);
        }

        /// <summary>Forgets predecessors, with their operands in the phis.</summary>
        public void RemovePredecessors(Predicate<Block> goes)
        {
            foreach (var phi in block.Phis)
            {
                var operands = phi.Operands;
                var kept = 0;
                for (var i = 0; i < operands.Length; i++)
                {
                    if (!goes(block.Predecessors[i]))
                        operands[kept++] = operands[i];
                }
                phi.SetOperands(operands[..kept]);
            }
            block.Predecessors.RemoveAll(goes);
        }

        /// <summary>Takes over the edges that leave another block.</summary>
        public void TakeSuccessors(Block other)
        {
            block.Successors.Clear();
            foreach (var successor in other.Successors)
            {
                successor.ReplacePredecessor(other, block);
                block.Successors.Add(successor);
            }
            other.Successors.Clear();
        }
    }

    extension(Routine routine)
    {
        /// <summary>Cuts the edges that leave a block, but for the one to <paramref name="kept"/>.</summary>
        public void CutEdges(Block block, Block? kept)
        {
            foreach (var successor in block.Successors)
            {
                if (successor != kept)
                    successor.RemovePredecessor(block);
            }
            block.Successors.Clear();
            if (kept is not null)
                block.Successors.Add(kept);
            block.Last.Become(kept is null ? Opcode.Unreachable : Opcode.Jump);
            routine.ForgetFlow();
        }

        /// <summary>Puts an empty block on an edge.</summary>
        public Block SplitEdge(Block from, Block to)
        {
            var middle = routine.NewBlock();
            middle.Append(routine.NewImplicit(Opcode.Jump, Scalar.None, from.Last));
            to.ReplacePredecessor(from, middle);
            from.Successors[from.Successors.IndexOf(to)] = middle;
            middle.Predecessors.Add(from);
            middle.Successors.Add(to);
            routine.ForgetFlow();
            return middle;
        }

        /// <summary>Moves what follows a tetrad to a new block, and leaves the old one without an end.</summary>
        public Block SplitAfter(Tetrad tetrad)
        {
            var (block, rest) = (tetrad.Block!, routine.NewBlock());
            while (tetrad.Next is { } moved)
            {
                block.Remove(moved);
                rest.Append(moved);
            }
            rest.TakeSuccessors(block);
            routine.ForgetFlow();
            return rest;
        }

        /// <summary>Ends a block that has no end yet.</summary>
        public void EndWithJump(Block block, Block target, Tetrad cause)
        {
            block.Append(routine.NewImplicit(Opcode.Jump, Scalar.None, cause));
            block.AddEdge(target);
            routine.ForgetFlow();
        }
    }
}
