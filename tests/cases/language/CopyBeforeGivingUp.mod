MODULE CopyBeforeGivingUp;
(* A value parameter is a copy also on the ways that do not return. *)
FROM InOut IMPORT WriteInt, WriteLn;
IMPORT EXCEPTIONS;
TYPE Pair = RECORD x, y: INTEGER END;
VAR g: Pair; source: EXCEPTIONS.ExceptionSource;

PROCEDURE Spoil(VAR n: INTEGER);
BEGIN
  IF n > 0 THEN n := 99; EXCEPTIONS.RAISE(source, 1, "") END
END Spoil;

PROCEDURE ByCallee(p: Pair);
BEGIN Spoil(p.x)
END ByCallee;

PROCEDURE InOwnHandler(p: Pair);
BEGIN Spoil(g.y)
EXCEPT WriteInt(p.y, 3); RETURN
END InOwnHandler;

PROCEDURE ByAlias(p: Pair);
BEGIN
  IF p.x > 0 THEN g.x := 77; WriteInt(p.x, 3); WriteLn; HALT(0) END
END ByAlias;

PROCEDURE Try;
BEGIN ByCallee(g)
EXCEPT RETURN
END Try;

BEGIN
  EXCEPTIONS.AllocateSource(source);
  g.x := 1; g.y := 2;
  Try; WriteInt(g.x, 3);
  InOwnHandler(g);
  ByAlias(g)
END CopyBeforeGivingUp.
