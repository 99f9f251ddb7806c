IMPLEMENTATION MODULE Random;
(* Marsaglia's xorshift generator with 128 bits of state. Adding two of its words hides that it is linear. *)

FROM SYSTEM IMPORT CARDINAL32;
IMPORT Primitives;

VAR x, y, z, w: CARDINAL32;

PROCEDURE Next(): CARDINAL32;
VAR mixed: CARDINAL32;
BEGIN
  mixed := x BXOR x SHL 11;
  x := y; y := z; z := w;
  w := w BXOR w SHR 19 BXOR mixed BXOR mixed SHR 8;
  RETURN w + y
END Next;

PROCEDURE Start(seed: CARDINAL32);
VAR i: CARDINAL;
BEGIN
  x := seed; y := 314159265; z := 271828182; w := 141421356;
  (* Seeds that are close give first numbers that are close, so those are passed over. *)
  FOR i := 1 TO 32 DO seed := Next() END
END Start;

PROCEDURE RandomInit(seed: CARDINAL);
BEGIN
  Start(seed)
END RandomInit;

PROCEDURE Randomize;
BEGIN
  Start(CARDINAL32(Primitives.Clock()))
END Randomize;

PROCEDURE RandomReal(): REAL;
CONST TwoToThe26 = 67108864.0;
VAR high, low: LONGINT;
BEGIN
  high := Next() SHR 6;
  low := Next() SHR 6;
  RETURN (FLOAT(high) * TwoToThe26 + FLOAT(low)) * (1.0 / (TwoToThe26 * TwoToThe26))
END RandomReal;

PROCEDURE RandomCard(bound: CARDINAL): CARDINAL;
BEGIN
  RETURN VAL(LONGINT, RandomReal() * FLOAT(bound))
END RandomCard;

PROCEDURE RandomInt(bound: INTEGER): INTEGER;
BEGIN
  RETURN VAL(INTEGER, RandomReal() * FLOAT(bound))
END RandomInt;

BEGIN
  Start(0)
END Random.
