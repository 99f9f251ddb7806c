MODULE HandlerSeesLoop;
(* A loop without calls keeps its variables in registers. Whichever check fails, the handler finds them up to date. *)
FROM InOut IMPORT WriteInt, WriteLn;
VAR values: ARRAY [1..6] OF INTEGER; k, rounds: INTEGER;

PROCEDURE Scan(first, start, bias, divisor: INTEGER);
VAR i, sum, biased, share: INTEGER; half: REAL;
BEGIN
  sum := start; biased := -1; share := -1; half := 64.0; rounds := 0; i := first;
  WHILE i # 7 DO
    INC(rounds);
    sum := sum + values[i];
    half := half / 2.0;
    IF ODD(i) THEN biased := bias + i END;
    share := 60 DIV (divisor - i);
    INC(i)
  END;
  WriteInt(sum + biased + share + rounds, 3); WriteLn
EXCEPT
  WriteInt(i, 3); WriteInt(rounds, 3); WriteInt(sum, 11); WriteInt(biased, 11); WriteInt(share, 3);
  WriteInt(TRUNC(half), 3); WriteLn;
  RETURN
END Scan;

BEGIN
  FOR k := 1 TO 6 DO values[k] := 10 * k END;
  Scan(1, 0, 0, 9);
  Scan(0, 0, 0, 9);
  Scan(1, MAX(INTEGER) - 59, 0, 9);
  Scan(1, 0, MAX(INTEGER) - 4, 9);
  Scan(1, 0, 0, 4)
END HandlerSeesLoop.
