MODULE WideLoops;
(* Loops over arrays that the optimiser does in vectors: lanes of every size, overlapping arrays, and more invariants
   than there are registers. *)
FROM InOut IMPORT Write, WriteCard, WriteInt, WriteLn;
TYPE Sets = ARRAY [0..40] OF BITSET;
VAR
  text: ARRAY [0..49] OF CHAR; shorts: ARRAY [1..37] OF SHORTINT; longs: ARRAY [-5..9] OF LONGINT;
  x, y: ARRAY [0..20] OF REAL; a, b: Sets; k: ARRAY [1..18] OF REAL;
  mix: PROCEDURE (VAR Sets, VAR Sets, BITSET, INTEGER);
  i: INTEGER;

PROCEDURE Mix(VAR to, from: Sets; mask: BITSET; last: INTEGER);
  VAR i: INTEGER;
BEGIN FOR i := 1 TO last DO to[i] := from[i - 1] * mask / to[i] + {0} END
END Mix;

PROCEDURE Polynomial;
  VAR i: INTEGER; c1, c2, c3, c4, c5, c6, c7, c8, c9, d1, d2, d3, d4, d5, d6, d7, d8, d9: REAL;
BEGIN
  c1 := k[1]; c2 := k[2]; c3 := k[3]; c4 := k[4]; c5 := k[5]; c6 := k[6]; c7 := k[7]; c8 := k[8]; c9 := k[9];
  d1 := k[10]; d2 := k[11]; d3 := k[12]; d4 := k[13]; d5 := k[14]; d6 := k[15]; d7 := k[16]; d8 := k[17]; d9 := k[18];
  FOR i := 0 TO 20 DO
    y[i] := d1 - (c1 - x[i]) * c2 + (c3 + x[i]) * (c4 - x[i]) + c5 * (x[i] + c6) / 3.0 + (c7 - (c8 - (c9 - x[i])))
      + (x[i] * d2 - d3) * (x[i] - d4) + (x[i] * d5 + d6) * d7 - d8 * (x[i] - d9)
  END
END Polynomial;

PROCEDURE Count(VAR sets: Sets): CARDINAL;
  VAR i, bit, sum: CARDINAL;
BEGIN
  sum := 0;
  FOR i := 0 TO 40 DO FOR bit := 0 TO 15 DO IF bit IN sets[i] THEN INC(sum, i + bit) END END END;
  RETURN sum
END Count;

BEGIN
  FOR i := 0 TO 48 DO text[i] := "*" END;
  FOR i := 2 TO 37 DO shorts[i] := -7 END;
  FOR i := -5 TO 8 DO longs[i] := -100000 END;
  Write(text[0]); Write(text[31]); Write(text[48]); WriteCard(ORD(text[49]), 2);
  WriteInt(shorts[1], 3); WriteInt(shorts[9], 3); WriteInt(VAL(INTEGER, (longs[-4] + longs[9]) DIV 1000), 5); WriteLn;

  mix := Mix;
  FOR i := 0 TO 40 DO a[i] := {i MOD 16, 3}; b[i] := {i MOD 7 .. 12} END;
  mix(a, b, {1 .. 9}, 40); WriteCard(Count(a), 6);
  mix(b, b, {2 .. 14}, 37); WriteCard(Count(b), 6);
  mix(b, a, {0 .. 15}, 3); WriteCard(Count(b), 6); WriteLn;

  FOR i := 1 TO 18 DO k[i] := FLOAT(i) / 4.0 END;
  FOR i := 0 TO 20 DO x[i] := FLOAT(i) END;
  Polynomial;
  FOR i := 0 TO 20 DO WriteInt(INT(y[i] * 8.0), 5) END;
  WriteLn
END WideLoops.
