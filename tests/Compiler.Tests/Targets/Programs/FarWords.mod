MODULE FarWords;
(* The least and the greatest bounds that the 8086 has. *)
FROM InOut IMPORT WriteInt, WriteLn;
VAR
  least: ARRAY [MIN(LONGINT)..MIN(LONGINT) + 3] OF RECORD a, b, c: INTEGER END;
  most: ARRAY [MAX(LONGINT) - 3..MAX(LONGINT)] OF INTEGER;
  low: ARRAY [MIN(INTEGER)..MIN(INTEGER) + 3] OF LONGINT;
  wide: RECORD filler: ARRAY [1..40000] OF CHAR; n: INTEGER END;
  i: LONGINT; n: INTEGER;
BEGIN
  FOR i := MIN(LONGINT) TO MIN(LONGINT) + 3 DO INC(wide.n); least[i].c := wide.n END;
  FOR i := MAX(LONGINT) - 3 TO MAX(LONGINT) DO INC(wide.n); most[i] := wide.n END;
  FOR n := MIN(INTEGER) TO MIN(INTEGER) + 3 DO INC(wide.n); low[n] := wide.n END;
  WriteInt(least[MIN(LONGINT) + 1].c, 3); WriteInt(most[MAX(LONGINT)], 3); WriteInt(low[MIN(INTEGER)], 3); WriteLn
END FarWords.
