using MiniCompiler.CodeGen;
using MiniCompiler.Semantics;

namespace MiniCompiler.Tests.Generating;

public class ParallelMoveTests
{
    [Fact]
    public void Made_in_their_order_the_moves_act_as_if_all_were_made_at_once()
    {
        var machine = CodeGen.X64.Machine.Description;
        Place[] places =
            [Place.InRegister(1), Place.InRegister(3), Place.InRegister(6), Place.InSlot(0), Place.InSlot(1)];
        var random = new Random(1);
        for (var round = 0; round < 2000; round++)
        {
            var sources = places.ToDictionary(place => place, _ => places[random.Next(places.Length)]);
            var moves = new ParallelMoves(machine);
            foreach (var (target, source) in sources)
                moves.Add(new Move(target, source, Scalar.Int64));

            var contents = places.ToDictionary(place => place, place => place);
            while (moves.TryTake(out var move))
                contents[move.To] = contents[move.From];
            contents.Remove(Place.InRegister(machine.Whole.Scratch));
            Assert.Equal(sources, contents);
        }
    }
}
