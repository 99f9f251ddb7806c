MODULE Scopes;
(* Three variables are called n. *)
FROM InOut IMPORT WriteInt, WriteString;
IMPORT Namesake;
VAR n: INTEGER;

PROCEDURE Outer(depth: INTEGER);
VAR n: INTEGER;
  PROCEDURE Middle;
    PROCEDURE Inner;
    BEGIN
      WriteInt(n, 3)
    END Inner;
  BEGIN Inner END Middle;
BEGIN
  n := 10 + depth;
  IF depth < 2 THEN Outer(depth + 1) END;
  Middle
END Outer;

BEGIN
  n := 1000; Outer(1); Namesake.Peek; WriteString(" and then"); WriteInt(n, 5)
END Scopes.
