IMPLEMENTATION MODULE Namesake;
FROM InOut IMPORT WriteInt;
VAR n: INTEGER;

PROCEDURE Peek;
BEGIN
  WriteInt(n, 3)
END Peek;

BEGIN n := -5
END Namesake.
