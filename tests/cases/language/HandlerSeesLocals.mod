MODULE HandlerSeesLocals;
(* A handler finds each variable as it was when the check failed, and its caller finds its own untouched. *)
FROM InOut IMPORT WriteInt, WriteLn;
TYPE Pair = RECORD x, y: INTEGER END;
VAR values: ARRAY [1..9] OF INTEGER; k, total: INTEGER;

PROCEDURE Twice(VAR n: INTEGER);
BEGIN n := 2 * n
END Twice;

PROCEDURE Scan(last: INTEGER): INTEGER;
VAR i, sum, greatest, power: INTEGER; pair: Pair;
BEGIN
  sum := 0; greatest := 0; power := 1; pair.x := 0; pair.y := last;
  FOR i := 1 TO last DO
    Twice(power); INC(pair.x);
    IF values[i] > greatest THEN greatest := values[i] END;
    sum := sum + 100 DIV values[i]
  END;
  RETURN sum
EXCEPT
  WriteInt(i, 3); WriteInt(sum, 4); WriteInt(greatest, 3); WriteInt(power, 4); WriteInt(pair.x + pair.y, 3); WriteLn;
  last := i - 2;
  RETRY
END Scan;

BEGIN
  FOR k := 1 TO 9 DO values[k] := ABS(k - 6) END;
  total := 0;
  FOR k := 5 TO 7 DO total := total + k * Scan(k) END;
  WriteInt(total, 1); WriteLn
END HandlerSeesLocals.
