MODULE Guarded;
(* Loops whose variables a handler reads. Its twin lacks the line with the handler. *)
FROM InOut IMPORT ReadInt, WriteInt, WriteLn;
CONST Size = 10000;
VAR values: ARRAY [1..Size] OF INTEGER; rounds: INTEGER;

PROCEDURE Survey(rounds: INTEGER): INTEGER;
  VAR round, i, seed, sum, above, greatest: INTEGER;
BEGIN
  seed := 1; sum := 0; above := 0; greatest := 0;
  FOR i := 1 TO Size DO seed := (seed * 75 + 74) MOD 65537; values[i] := seed END;
  FOR round := 1 TO rounds DO
    sum := sum MOD 1000;
    FOR i := 1 TO Size DO
      sum := sum + values[i];
      IF values[i] > round THEN INC(above) END;
      IF values[i] > greatest THEN greatest := values[i] END
    END
  END;
  RETURN sum + above + greatest
EXCEPT WriteInt(round, 8); WriteInt(i, 8); WriteInt(above, 12); WriteInt(greatest, 8); RETURN sum
END Survey;

BEGIN
  ReadInt(rounds); WriteInt(Survey(rounds), 1); WriteLn
END Guarded.
