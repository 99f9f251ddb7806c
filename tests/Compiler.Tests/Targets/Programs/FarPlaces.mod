MODULE FarPlaces;
(* Fields and elements whose displacements fit no instruction. The large blocks are never allocated: a pointer is
   aimed so that the one far part which is used falls on a small variable. *)
FROM SYSTEM IMPORT ADDRESS, ADR, CAST;
FROM InOut IMPORT Write, WriteInt, WriteLn;

CONST Least = MIN(LONGINT); Most = MAX(LONGINT); Half = 1100000000;
TYPE
  Filler = ARRAY [1..Half] OF CHAR;
  Pair = RECORD a, b: INTEGER END;
  Tail = RECORD n: INTEGER; r: REAL; pair: Pair; row: ARRAY [-3..3] OF INTEGER; text: ARRAY [0..199] OF CHAR END;
  Step = ARRAY [1..200000000] OF CHAR;
  Nested = RECORD
    f: Step; in: RECORD f, g: Step; in: RECORD f, g, h, i, j, k, l, m, n: Step; tail: Tail END END
  END;
  Triple = RECORD a, b, c: INTEGER END;

VAR
  near, other: Tail;
  far: POINTER TO RECORD a, b: Filler; tail: Tail END;
  farther: POINTER TO RECORD a: ARRAY [1..8] OF Filler; tail: Tail END;
  nested: POINTER TO Nested;
  rows: POINTER TO ARRAY [0..3] OF RECORD a, b: Filler; tail: Tail END;
  least: ARRAY [Least..Least + 3] OF CHAR;
  nearlyLeast: ARRAY [Least + 4..Least + 7] OF RECORD a, b, c, d, e: CHAR END;
  most: ARRAY [Most - 3..Most] OF Triple;
  halfLeast: ARRAY [Least DIV 2..Least DIV 2 + 3] OF SHORTINT;
  low: ARRAY [MIN(INTEGER)..MIN(INTEGER) + 3] OF INTEGER;
  high: ARRAY [MAX(CARDINAL) - 3..MAX(CARDINAL)] OF REAL;
  both: ARRAY [Least..Least + 1], [Most - 1..Most] OF INTEGER;
  long: ARRAY [2000000000..2000000099] OF INTEGER;
  k: INTEGER;

PROCEDURE Before(distance: LONGINT): ADDRESS;
BEGIN RETURN CAST(ADDRESS, CAST(LONGINT, ADR(near)) - distance)
END Before;

PROCEDURE Show(VAR tail: Tail);
BEGIN
  WriteInt(tail.n, 3); WriteInt(TRUNC(tail.r), 3); WriteInt(tail.pair.b, 3); WriteInt(tail.row[-2], 3);
  Write(tail.text[199]); WriteLn
END Show;

PROCEDURE Fields;
  VAR i: INTEGER;
BEGIN
  other.pair.b := 7; other.text[199] := "t";
  far := Before(2 * Half);
  far^.tail.n := 3; INC(far^.tail.n); far^.tail.r := 5.0; far^.tail.pair := other.pair;
  far^.tail.text := other.text;
  FOR i := -3 TO 3 DO far^.tail.row[i] := i * far^.tail.n END;
  Show(near);
  farther := Before(8 * Half);
  WITH farther^.tail DO n := n + 1; r := r * 2.0 END;
  Show(farther^.tail);
  nested := Before(2400000000);
  nested^.in.in.tail.n := 9; nested^.in.in.tail.row[k - 2] := 8;
  other := nested^.in.in.tail;
  Show(other);
  rows := Before(3 * (2 * Half + SIZE(Tail)) - SIZE(Tail));
  rows^[2].tail.n := 11; INC(rows^[k + 2].tail.pair.b);
  Show(near)
END Fields;

PROCEDURE Bounds;
  VAR i, j: LONGINT; n, sum: INTEGER; c: CARDINAL;
    local: ARRAY [Least..Least + 3] OF INTEGER;

  PROCEDURE Inner(at: LONGINT): INTEGER;
  BEGIN RETURN local[at] + local[Least + 1]
  END Inner;

BEGIN
  FOR n := 0 TO 3 DO
    i := VAL(LONGINT, n + k);
    least[Least + i] := CHR(ORD("a") + VAL(CARDINAL, n)); local[Least + i] := n;
    nearlyLeast[Least + 4 + i].e := least[Least + i];
    most[Most - i].a := n; most[Most - i].c := 10 * n;
    halfLeast[Least DIV 2 + i] := VAL(SHORTINT, -n);
    low[MIN(INTEGER) + n] := n
  END;
  FOR i := Least TO Least + 2 DO Write(least[i + 1]); Write(nearlyLeast[i + 4].e); WriteInt(Inner(i), 2) END;
  WriteLn;
  FOR i := Most - 3 TO Most DO WriteInt(most[i].a + most[i].c, 3) END;
  FOR c := MAX(CARDINAL) - 3 TO MAX(CARDINAL) DO high[c] := FLOAT(MAX(CARDINAL) - c) END;
  WriteInt(TRUNC(high[MAX(CARDINAL) - 2]), 3); WriteInt(halfLeast[Least DIV 2 + 3], 3);
  WriteInt(low[MIN(INTEGER) + 2], 3); Write(least[Least]); WriteLn;
  sum := 0;
  FOR i := Least TO Least + 1 DO FOR j := Most - 1 TO Most DO INC(sum); both[i, j] := sum END END;
  FOR n := 2000000000 TO 2000000099 DO long[n] := k + 2 END;
  FOR n := 2000000000 TO 2000000099 DO INC(sum, long[n]) END;
  WriteInt(both[Least + 1, Most - 1], 3); WriteInt(sum, 4); WriteLn
END Bounds;

(* No stack holds this frame, so it only has to compile. *)
PROCEDURE Huge;
  VAR a: Filler; b, c: ARRAY [1..500000000] OF CHAR; n: INTEGER;
  PROCEDURE Inner; BEGIN a[k] := b[k]; c[k] := c[500000000]; INC(n); IF n < k THEN Inner END END Inner;
BEGIN n := 0; b[1] := "b"; c[1] := "c"; Inner; Write(a[1]); Write(c[500000000])
END Huge;

BEGIN
  k := INT(CAST(LONGCARD, ADR(near)) MOD 2); (* 0, but the optimiser cannot know *)
  Fields; Bounds;
  IF k > 0 THEN Huge END
END FarPlaces.
