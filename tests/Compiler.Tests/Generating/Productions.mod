MODULE Productions;
(* Something for every code production of x64. It is compiled, and never run. *)
FROM SYSTEM IMPORT CAST, SHIFT;
FROM RealMath IMPORT sqrt;
TYPE
  Pair = RECORD a, b: LONGINT END;
  Large = RECORD bytes: ARRAY [1..1000] OF CHAR END;
  Row = ARRAY [0..24] OF INTEGER;
VAR
  i: ARRAY [1..40] OF INTEGER; c: ARRAY [0..19] OF CARDINAL; r: ARRAY [1..9] OF REAL; b: ARRAY [1..30] OF BOOLEAN;
  s: ARRAY [1..12] OF BITSET; rows: ARRAY [-5..5] OF Row; long: LONGINT;
  pair, other: Pair; large, larger: Large; link: POINTER TO Pair;
  left, right: POINTER TO RECORD a, b, c: LONGINT END;
  wholes: PROCEDURE (INTEGER, INTEGER, CARDINAL, CARDINAL): INTEGER; reals: PROCEDURE (REAL, REAL);
  sets: PROCEDURE (BITSET, BITSET, CARDINAL); text: PROCEDURE (ARRAY OF CHAR); step: PROC;

PROCEDURE Wholes(x, y: INTEGER; u, v: CARDINAL): INTEGER;
  VAR n, m, k: INTEGER;
BEGIN
  i[1] := x + y; i[2] := x - y; i[3] := x * y; c[1] := u * v; i[4] := -x; i[5] := ABS(x);
  i[6] := x / y; i[7] := x DIV y; i[8] := x REM y; i[9] := x MOD y;
  i[10] := x / 10; i[11] := x DIV 10; i[12] := x REM 10; i[13] := x MOD 10;
  c[3] := u / v; c[4] := u DIV v; c[5] := u REM v; c[6] := u MOD v; c[7] := u DIV 8;
  b[1] := x = y; b[2] := x # y; b[3] := x < y; b[4] := x <= y; b[5] := x > y; b[6] := x >= y;
  b[7] := u < v; b[8] := u <= v; b[9] := u > v; b[10] := u >= v; b[11] := NOT b[12];
  n := x MOD 128; m := y MOD 128;
  i[14] := n + m; i[15] := n - 10; i[16] := n + m * 4; i[17] := n * 11; i[18] := n * m; i[19] := n; i[20] := m;
  IF x < y THEN k := n ELSE k := m END;
  i[21] := k; long := x; rows[x][y] := c[u];
  CASE x OF 11: step | 12: i[22] := 1 | 13: i[23] := 2 | 14: c[8] := 3 ELSE END;
  RETURN wholes(x, y, u, v) + i[1]
END Wholes;

PROCEDURE Reals(x, y: REAL);
BEGIN
  r[1] := x + y; r[2] := x - y; r[3] := x * y; r[4] := x / y; r[5] := -x; r[6] := ABS(x); r[7] := sqrt(x);
  b[13] := x = y; b[14] := x # y; b[15] := x < y; b[16] := x <= y; b[17] := x > y; b[18] := x >= y;
  r[8] := FLOAT(i[1]); long := VAL(LONGINT, x); pair.a := CAST(LONGINT, y)
END Reals;

PROCEDURE Sets(x, y: BITSET; n: CARDINAL);
  VAR k: INTEGER;
BEGIN
  s[1] := x * y; s[2] := x + y; s[3] := x / y; s[4] := x - y; s[5] := {n}; s[6] := SHIFT(x, i[1]);
  s[7] := s[7] * x; s[8] := s[8] + x; s[9] := s[9] / x; s[10] := SHIFT(x, 3); b[19] := n IN x;
  b[20] := s[11] * y = {}; b[21] := s[12] * x # {};
  FOR k := 1 TO 40 DO i[k] := rows[0][0] END;
  FOR k := 1 TO 12 DO s[k] := (s[k] * x + y) / s[k] END;
  FOR k := 1 TO 9 DO r[k] := (r[k] + 1.5) * (r[k] - 2.5) / 3.5 END;
  CASE n OF 1: step END
END Sets;

PROCEDURE Text(line: ARRAY OF CHAR);
  VAR first, count: INTEGER;
  PROCEDURE Inner; BEGIN INC(count, first); IF count < 5 THEN Inner; step END END Inner;
BEGIN
  line[c[1]] := "x"; text(line); first := 1; Inner; other := link^; link^.b := long; larger := large;
  left^ := right^
END Text;

(* The test exchanges the two unary operators for those that no front end makes. *)
PROCEDURE Exchanged;
BEGIN s[1] := s[2] - s[3]; long := -long
END Exchanged;

PROCEDURE Guarded;
BEGIN step
EXCEPT RETRY
END Guarded;

BEGIN
  wholes := Wholes; reals := Reals; sets := Sets; text := Text; step := Guarded;
  LOOP step; Exchanged; reals(r[1], r[2]); sets(s[1], s[2], c[1]); text("a"); i[1] := wholes(1, 2, 3, 4) END
END Productions.
