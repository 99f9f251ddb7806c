IMPLEMENTATION MODULE Args;

FROM SYSTEM IMPORT ADDRESS, ADR;
FROM FormatFields IMPORT LengthAt;
IMPORT Primitives;

VAR count: CARDINAL; (* of those found so far *)

PROCEDURE Narg(): CARDINAL;
BEGIN
  WHILE Primitives.Argument(count) # NIL DO INC(count) END;
  RETURN count
END Narg;

PROCEDURE GetArg(VAR text: ARRAY OF CHAR; number: CARDINAL): [BOOLEAN];
VAR argument: ADDRESS; length: CARDINAL;
BEGIN
  IF number >= Narg() THEN text[0] := 0C; RETURN FALSE END;
  argument := Primitives.Argument(number);
  length := LengthAt(argument, HIGH(text) + 1);
  Primitives.Move(ADR(text), argument, length);
  IF length <= HIGH(text) THEN text[length] := 0C END;
  RETURN TRUE
END GetArg;

END Args.
