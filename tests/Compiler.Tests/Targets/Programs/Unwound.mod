MODULE Unwound;
(* Frames of every shape: with saved registers, large, growing, and those of primitives that use the stack. *)
FROM InOut IMPORT WriteInt;
FROM Primitives IMPORT Grow;
VAR total: INTEGER; cell: POINTER TO INTEGER;

PROCEDURE Saving(n: INTEGER): INTEGER;
BEGIN
  IF n < 2 THEN RETURN n END;
  RETURN Saving(n - 1) * Saving(n - 2) + n
END Saving;

PROCEDURE Large(n: INTEGER): INTEGER;
  VAR a: ARRAY [0..9999] OF INTEGER;
BEGIN a[n] := n; a[total] := Saving(n); RETURN a[n]
END Large;

PROCEDURE Growing(text: ARRAY OF CHAR): INTEGER;
BEGIN text[total MOD 2] := "x"; RETURN Large(3) + INT(text[1])
END Growing;

PROCEDURE Endless(n: INTEGER): INTEGER;
  VAR a: ARRAY [0..9999999] OF INTEGER;
BEGIN a[total] := n; RETURN Endless(n + 1) + a[n] + n
END Endless;

BEGIN
  cell := Grow(4); cell^ := Growing("abc"); total := cell^;
  WriteInt(Endless(total), 1)
END Unwound.
